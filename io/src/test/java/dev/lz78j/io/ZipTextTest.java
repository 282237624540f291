package dev.lz78j.io;

import static dev.lz78j.io.Samples.bytes;
import static dev.lz78j.io.Samples.concat;
import static dev.lz78j.io.Samples.prose;
import static dev.lz78j.io.TestArchives.zipOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A zip that is read as one text. */
class ZipTextTest {
  private static final Options ZIP = Options.defaults().withFormat(Format.ZIP);
  private static final byte[] TEXT = prose(200);

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zip -qry in.zip tree",
        "zip -qr0 in.zip tree",
        "zip -qr -fz in.zip tree",
        "zip -qr -Z bzip2 in.zip tree",
        "zip -qr - tree | cat >in.zip",
        "jar cf in.zip tree",
        "zip -qr z.zip tree; echo '#!/bin/sh' | cat - z.zip >in.zip; zip -qA in.zip"
      })
  void givesWhatUnzipPrints(String script) throws Exception {
    Path tree = Files.createDirectories(directory.resolve("tree/sub"));
    Files.write(tree.resolve("text"), prose(300_000));
    Files.write(tree.resolve("noise.gz"), Samples.gzip(Samples.noise(5000)));
    Files.write(tree.resolve("empty"), new byte[0]);
    Shell shell = new Shell(directory);
    shell.assume("zip -h && unzip -v && command -v jar");
    shell.run("ln -s sub/text tree/link; " + script + "; unzip -p in.zip >expected");
    byte[] expected = Files.readAllBytes(directory.resolve("expected"));
    Path zip = directory.resolve("in.zip");
    assertArrayEquals(expected, textOf(Source.of(zip)));
    assertArrayEquals(expected, textOf(Samples.sourceOf(Files.readAllBytes(zip))));
    Report report = Transcoder.stats(Source.of(zip), ZIP);
    assertEquals(Files.size(zip), report.inputSize());
    assertEquals(
        Transcoder.stats(Source.of(directory.resolve("expected")), Options.defaults()).phrases(),
        report.phrases());
  }

  @Test
  void followsTheOrderOfTheDirectory() throws IOException {
    byte[] zip = zipOf("a", bytes("first"), "b", bytes("second"));
    int size = 46 + 1;
    int start = zip.length - 22 - 2 * size;
    byte[] swapped = zip.clone();
    System.arraycopy(zip, start, swapped, start + size, size);
    System.arraycopy(zip, start + size, swapped, start, size);
    assertArrayEquals(bytes("secondfirst"), textOf(Samples.sourceOf(swapped)));
    assertArrayEquals(new byte[0], textOf(Samples.sourceOf(zipOf())));
  }

  @Test
  void everyCutIsAnErrorAndStillAZip() throws IOException {
    byte[] zip = zipOf("a", TEXT, "b", TEXT);
    for (int length = 0; length < zip.length; length++) {
      byte[] cut = Arrays.copyOf(zip, length);
      InputStream stream = new ByteArrayInputStream(cut);
      assertEquals(length >= 4, Format.isZip(stream));
      Class<? extends IOException> type =
          length >= 4 ? CorruptInputException.class : UnrecognizedFormatException.class;
      assertEquals(length, stream.available());
      assertThrows(type, () -> Transcoder.test(Source.of(stream), ZIP));
    }
    assertFalse(Format.isZip(new ByteArrayInputStream(TEXT)));
  }

  @Test
  void aChangedByteNeverChangesTheText() throws IOException {
    byte[] zip = zipOf("a", TEXT, "d/", new byte[0], "b", TEXT);
    Path file = directory.resolve("in.zip");
    for (int i = 0; i < 2 * zip.length; i++) {
      byte[] damaged = zip.clone();
      damaged[i / 2] ^= (byte) (i % 2 == 0 ? 0x01 : 0x80);
      try {
        assertArrayEquals(concat(TEXT, TEXT), textOf(Source.of(Files.write(file, damaged))));
      } catch (CorruptInputException | UnsupportedFeatureException e) {
        assertTrue(e.getMessage().contains("zip") || e.getMessage().contains("deflate"));
      }
    }
  }

  @Test
  void anErrorNamesTheEntry() {
    RawZip zip = new RawZip("d/a", TEXT);
    zip.crc++;
    Samples.assertBegins(
        "d/a: bad zip data: the CRC-32",
        assertThrows(CorruptInputException.class, () -> textOf(Samples.sourceOf(zip.build()))));
  }

  @Test
  void warningsReachTheReportAndLimitsApply() throws IOException {
    byte[] zip = zipOf("a", TEXT, "b", TEXT);
    assertEquals(
        List.of("ignored the bytes after the zip data (offset " + zip.length + ")"),
        Transcoder.stats(Samples.sourceOf(concat(zip, bytes("more"))), ZIP).warnings());
    Options limited = ZIP.withMaxLength(2L * TEXT.length - 1);
    Samples.assertExceeds(Limit.LENGTH, () -> Transcoder.test(Samples.sourceOf(zip), limited));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.zip", "a.jar", "a"})
  void isNeverDetected(String name) throws IOException {
    byte[] zip = zipOf("a", TEXT);
    Source file = Source.of(Files.write(directory.resolve(name), zip));
    assertEquals(Optional.empty(), Format.detect(new ByteArrayInputStream(zip)));
    Report report = Transcoder.stats(file, Options.defaults());
    assertEquals(Format.PLAIN, report.format());
    assertTrue(report.warnings().get(0).contains("--from zip"));
    IOException refusal =
        assertThrows(
            UnrecognizedFormatException.class, () -> Transcoder.test(file, Options.defaults()));
    assertTrue(refusal.getMessage().contains("--from zip"));
  }

  @Test
  void repackingTakesTheFormatAsTheKindOfArchive() throws IOException {
    TestArchives.assertFiles(Map.of("a.lz78", TEXT), TestArchives.filesOf(zipOf("a", TEXT), ZIP));
  }

  private static byte[] textOf(Source zip) throws IOException {
    try (InputStream text = Transcoder.openText(zip, ZIP)) {
      return text.readAllBytes();
    }
  }
}
