package dev.lz78j.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;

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
}
