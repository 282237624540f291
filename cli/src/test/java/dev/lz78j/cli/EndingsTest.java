package dev.lz78j.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the ending of a file's name decides. */
class EndingsTest extends CommandFixture {
  @Test
  void aWeakSignatureNeedsItsEndingInADirectory() throws IOException {
    ByteArrayOutputStream zlib = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(zlib)) {
      out.write(TEXT);
    }
    write("objects/ab/cdef", zlib.toByteArray());
    assertContains(run("stats -r @").succeeds().out(), "plain");
    write("b.zz", zlib.toByteArray());
    run("transcode -r --rm @").succeeds();
    assertFiles("b.lz78", "objects/ab/cdef");
    assertArrayEquals(TEXT, textOf("objects/ab/cdef"));
  }

  @Test
  void aSourceFoundUnderAnotherEndingIsConvertedAndStays() throws IOException {
    write("a.svgz", gzip(TEXT));
    assertContains(run("transcode -r --rm @").succeeds().err(), "not removed");
    run("transcode -rf --rm --from gzip @").succeeds();
    assertFiles("a.svgz", "a.svgz.lz78");
  }

  @Test
  void oldCollectionsAreDecompressed() throws IOException {
    byte[] z = pipe(TEXT, "compress --to Z").succeeds().bytes();
    write("a.z", z);
    write("b.0z", z);
    run("decompress @b.0z").saysInOneLine(1, "-S");
    run("decompress -r --rm -S .0z @").succeeds();
    assertFiles("a", "b");
    assertArrayEquals(TEXT, read("b"));
    run("compress -S .x @a").succeeds();
    assertArrayEquals(TEXT, textOf("a.x"));
    run("decompress -S a/b @a.x").saysInOneLine(2, "--suffix");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16"})
  void sourceCodeIsNotHalfAGrammar(String charset) throws IOException {
    for (String name : List.of("s.R", "MAIN.C", "both.R", "both.C")) {
      write(name, "x <- 1\n".getBytes(charset));
    }
    write("empty.R", new byte[0]);
    writeRePair("g");
    assertEquals(6, run("digest -r @").succeeds().out().lines().count());
    assertEquals("", run("ncd -r @").succeeds().err());
    String stats = run("stats --json -r @").succeeds().out();
    assertEquals(5, stats.lines().filter(line -> line.contains("\"plain\"")).count());
    assertEquals(5, run("test -r @").succeeds().err().lines().count());
    run("grammar @both.R @both.C").succeeds();
    assertArrayEquals(read("both.C"), textOf("both.C.slp"));
  }

  @Test
  void aGrammarWithADamagedHalfIsNotSourceCode() throws IOException {
    writeRePair("g");
    write("g.R", new byte[0]);
    run("stats @g.R").saysInOneLine(1, "truncated");
    run("stats -r @").saysInOneLine(1, "truncated");
  }

  @ParameterizedTest
  @CsvSource({
    "transcode, x.Z",
    "transcode, x.GZ",
    "transcode --to Z, x.lz78",
    "compress, x.zip",
    "compress, x.tar",
    "decompress, x.gz",
    "grammar, x.grammar",
    "grammar, x.lz78",
    "extract, x.lz78",
    "factors, x.xz",
    "stats, x.slp",
    "list, x.gz",
    "digest, x.zst",
    "ncd, x.Z"
  })
  void anOutputWithTheEndingOfAnotherFormatIsOneWarning(String command, String name)
      throws IOException {
    write("a.lz78", pipe(TEXT, "").bytes());
    run(command + " @a.lz78 -o @" + name).saysInOneLine(0, name + ": warning: the ending");
    assertEquals("", run(command + " -qf @a.lz78 -o @" + name).succeeds().err());
  }

  @ParameterizedTest
  @CsvSource({
    "transcode, x.lz78", "transcode --to Z, x.taz", "grammar, x.slp", "transcode, x.bin",
    "decompress, x.grammar", "decompress, x.R", "decompress, x.tar", "extract, x"
  })
  void anEndingThatMayBeTrueIsNoWarning(String command, String name) throws IOException {
    write("a.grammar.gz", gzip(TEXT));
    assertEquals("", run(command + " @a.grammar.gz -o @" + name).succeeds().err());
  }

  @Test
  void theEndingIsHeldAgainstWhatWasWritten() throws IOException {
    assertEquals("", pipe(gzip(gzip(TEXT)), "-d -o @inner.gz").succeeds().err());
    run("-S .xz @inner.gz").saysInOneLine(0, "warning: the ending .xz");
    pipe(TEXT, "-o @a.Z").saysInOneLine(0, "--to Z");
  }
}
