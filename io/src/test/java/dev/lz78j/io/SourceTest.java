package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A view of a source is a source for every method that takes one. */
class SourceTest {
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path dir;

  @Test
  void closingTheTextOfAViewClosesTheStream() throws IOException {
    AtomicBoolean isClosed = new AtomicBoolean();
    InputStream packed =
        new ByteArrayInputStream(Transcoder.compress(">x\nAC\nGT\n".getBytes(US_ASCII))) {
          @Override
          public void close() {
            isClosed.set(true);
          }
        };
    try (InputStream text = Transcoder.openText(Source.of(packed).fasta().slice(1, 3), DEFAULTS)) {
      assertEquals("CGT", new String(text.readAllBytes(), US_ASCII));
    }
    assertTrue(isClosed.get());
  }

  @Test
  void whatASliceCannotDoIsRefused() throws IOException {
    Source whole = Source.of(Files.write(dir.resolve("a"), Transcoder.compress(new byte[9])));
    assertEquals(4, Transcoder.test(whole.slice(2, 4), DEFAULTS));
    assertThrows(IllegalArgumentException.class, () -> whole.slice(-1, 4));
    assertThrows(
        UnrecognizedFormatException.class, () -> Transcoder.list(whole.slice(2, 4), DEFAULTS));
    assertThrows(
        UnsupportedFeatureException.class,
        () -> Transcoder.openChannel(whole.slice(2, 4), DEFAULTS));
  }

  @Test
  void aSliceCanBeAnArchive() throws IOException {
    byte[] wanted = zipOf("a");
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(wanted);
    both.write(zipOf("b"));
    Source slice = Source.of(Files.write(dir.resolve("both"), both.toByteArray()));
    assertArrayEquals(
        repack(Source.of(new ByteArrayInputStream(wanted))), repack(slice.slice(0, wanted.length)));
  }

  private static byte[] repack(Source archive) throws IOException {
    ByteArrayOutputStream tar = new ByteArrayOutputStream();
    Repacker.repack(archive, tar, Repacker.Archive.TAR, DEFAULTS);
    return tar.toByteArray();
  }

  private static byte[] zipOf(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(name.getBytes(US_ASCII));
    }
    return bytes.toByteArray();
  }
}
