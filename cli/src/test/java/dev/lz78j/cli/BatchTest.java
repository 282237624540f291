package dev.lz78j.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest extends CommandFixture {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void oneBadFileDoesNotStopTheRest(int threads) throws IOException {
    write("a.gz", gzip(TEXT));
    write("b.gz", gzipWithWrongChecksum());
    write("c.gz", gzip(TEXT));
    run("test -T" + threads + " @a.gz @b.gz @c.gz").saysInOneLine(1, "b.gz");
    run("transcode --rm -T" + threads + " @a.gz @b.gz @c.gz @a.gz").saysInOneLine(1, "b.gz");
    assertFiles("a.lz78", "b.gz", "c.lz78");
  }

  @Test
  void aTreeIsConvertedAndWhatDoesNotBelongIsSkipped() throws IOException {
    assumePosix();
    write("t/sub/a.gz", gzip(TEXT));
    write("t/sub/a", TEXT);
    write("t/unnamed", gzip(TEXT));
    write("t/done.lz78", TEXT);
    write("t/script.R", TEXT);
    write("t/.lz78-1.tmp", gzip(TEXT));
    writeRePair("t/g");
    Files.createSymbolicLink(dir.resolve("t/link.gz"), write("outside/b.gz", gzip(TEXT)));
    Files.createSymbolicLink(dir.resolve("t/linked"), dir.resolve("outside"));
    Set<String> expected = new HashSet<>(files());
    expected.addAll(List.of("t/sub/a.lz78", "t/unnamed.lz78", "t/g.lz78"));
    assertEquals(
        """
        lz78: t/.lz78-1.tmp: skipped: a temporary file of lz78
        lz78: t/done.lz78: skipped: already .lz78
        lz78: t/link.gz: skipped: a symbolic link
        lz78: t/linked: skipped: a symbolic link
        lz78: t/script.R: skipped: not compressed
        lz78: t/sub/a: skipped: not compressed
        """,
        run("transcode -r @t").succeeds().err());
    assertEquals(expected, Set.copyOf(files()));
  }

  @Test
  void aDamagedFileInATreeIsNotMistakenForPlainBytes() throws IOException {
    write("t/a.gz", TEXT);
    run("test -r @t").saysInOneLine(1, "t/a.gz: not in gzip format");
  }

  @Test
  void aTreeSurvivesARoundTrip() throws IOException {
    write("t/a", TEXT);
    write("t/b/empty", new byte[0]);
    run("compress -r --rm @t").succeeds();
    assertFiles("t/a.lz78", "t/b/empty.lz78");
    run("decompress -r --rm @t").succeeds();
    assertFiles("t/a", "t/b/empty");
    assertArrayEquals(TEXT, read("t/a"));
  }

  @Test
  void twoSourcesOfOneOutputAreBothRefused() throws IOException {
    write("a.tgz", gzip(TEXT));
    write("a.tar.gz", gzip(TEXT));
    write("a.tar.lz78", TEXT);
    write("b.gz", gzip(TEXT));
    Result result = run("transcode -f --rm @a.tgz @./a.tar.gz @b.gz");
    assertEquals(1, result.status());
    assertContains(result.err(), "output of a.tgz", "output of ./a.tar.gz");
    assertFiles("a.tar.gz", "a.tar.lz78", "a.tgz", "b.lz78");
    assertArrayEquals(TEXT, read("a.tar.lz78"));
  }

  @Test
  void anOutputDoesNotReplaceAnotherSource() throws IOException {
    write("a.gz.gz", gzip(gzip(noise(9))));
    write("a.gz", gzip(TEXT));
    run("decompress -f @a.gz.gz @a.gz").saysInOneLine(1, "a.gz.gz: a.gz: ", "same file");
    assertArrayEquals(gzip(TEXT), read("a.gz"));
    assertArrayEquals(TEXT, read("a"));
  }

  @Test
  void aJobThatNeedsMoreThanItsShareRunsAlone() throws IOException {
    write("t/big", noise(1 << 18));
    for (int i = 0; i < 31; i++) {
      write("t/small" + i, TEXT);
    }
    run("compress -c --memory 512K @t/big").saysInOneLine(1, "--memory");
    assertEquals("", run("compress -r -T32 --memory 16M @t").succeeds().err());
    assertArrayEquals(noise(1 << 18), textOf("t/big.lz78"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"transcode", "decompress", "grammar", "compress"})
  void aSourceThatALinkLeadsToStays(String command) throws IOException {
    assumePosix();
    Path absolute = write("t/m/a.gz", gzip(TEXT));
    write("t/m/b.gz", gzip(TEXT));
    write("t/m/unlinked.gz", gzip(TEXT));
    Files.createSymbolicLink(dir.resolve("t/z"), absolute);
    Files.createSymbolicLink(dir.resolve("outside"), Path.of("t/m/b.gz"));
    Files.createSymbolicLink(dir.resolve("t/a"), Path.of("../outside"));
    Files.createSymbolicLink(dir.resolve("t/loop"), Path.of("loop"));
    assertContains(
        run(command + " -r --rm @t").succeeds().err(),
        "a.gz: warning: not removed, because the symbolic link t/z",
        "b.gz: warning: not removed, because the symbolic link t/a");
    assertArrayEquals(TEXT, textOf("t/z"));
    assertArrayEquals(TEXT, textOf("t/a"));
    assertFalse(files().contains("t/m/unlinked.gz"));
  }

  @Test
  void aNamedLinkKeepsItsSourceToo() throws IOException {
    assumePosix();
    Files.createSymbolicLink(dir.resolve("b.gz"), write("a.gz", gzip(TEXT)));
    run("transcode --rm -T1 @a.gz @b.gz").saysInOneLine(0, "a.gz: warning: not removed");
    assertFiles("a.gz", "a.lz78", "b.lz78");
  }

  @Test
  void theWarningsOfAFailedInputComeOnceAndInOrder() throws IOException {
    write("t/a.gz", gzipWithTrailingByte());
    write("t/b.gz", noise(1 << 20)); // It is read as plain bytes with a warning, and then refused.
    write("t/c.gz", gzipWithTrailingByte());
    Result result = run("stats -r -T3 --memory 2M @t");
    List<String> starts = result.err().lines().map(line -> line.split(": ", -1)[1]).toList();
    assertEquals(List.of("t/a.gz", "t/b.gz", "t/b.gz", "t/c.gz"), starts, result.err());
    assertEquals(1, result.status());
  }

  @Test
  void thousandsOfInputsKeepTheirOrder() throws IOException {
    write("a", TEXT);
    write("b", TEXT);
    List<String> lines =
        run("stats --json -T2" + " @a @b".repeat(2100)).succeeds().out().lines().toList();
    assertEquals(4200, lines.size());
    for (int i = 0; i < lines.size(); i++) {
      assertContains(relative(lines.get(i)), i % 2 == 0 ? "\"a\"" : "\"b\"");
    }
  }
}
