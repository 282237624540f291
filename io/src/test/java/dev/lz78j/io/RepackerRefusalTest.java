package dev.lz78j.io;

import static dev.lz78j.io.Samples.concat;
import static dev.lz78j.io.Samples.gzip;
import static dev.lz78j.io.Samples.prose;
import static dev.lz78j.io.TestArchives.filesOf;
import static dev.lz78j.io.TestArchives.tarOf;
import static dev.lz78j.io.TestArchives.zipOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.Repacker.Archive;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;

class RepackerRefusalTest {
  private static final Options OPTIONS = Options.defaults();
  private static final byte[] TEXT = prose(100);

  @Test
  void everyCutIsAnErrorInStrictMode() throws IOException {
    byte[] tar = tarOf("a", TEXT, "b".repeat(120), TEXT);
    // One record of zeros is enough of an end mark.
    for (byte[] archive :
        List.of(Arrays.copyOf(tar, tar.length - 512), gzip(tar), zipOf("a", TEXT))) {
      assertFalse(filesOf(archive, OPTIONS).isEmpty());
      for (int length = 0; length < archive.length; length += archive.length > 999 ? 64 : 1) {
        byte[] cut = Arrays.copyOf(archive, length);
        assertThrows(
            IOException.class, () -> filesOf(cut, OPTIONS.withStrict(true)), "cut at " + length);
      }
    }
  }

  @Test
  void aChangedByteOfAZipLosesNoText() throws IOException {
    byte[] zip = zipOf("a", TEXT, "b.gz", gzip(TEXT));
    for (int i = 0; i < 2 * zip.length; i++) {
      byte[] damaged = zip.clone();
      damaged[i / 2] ^= (byte) (i % 2 == 0 ? 0x01 : 0x80);
      Map<String, byte[]> files;
      try {
        files = filesOf(damaged, OPTIONS);
      } catch (CorruptInputException
          | UnsupportedFeatureException
          | UnrecognizedFormatException e) {
        continue;
      }
      assertEquals(2, files.size(), "byte " + i / 2);
      files.values().forEach(text -> assertArrayEquals(TEXT, text));
    }
  }

  @Test
  void checksumsOfATarAreVerified() throws IOException {
    byte[] tar = tarOf("a", TEXT, "b", TEXT);
    byte[] tgz = gzip(concat(tar, new byte[200_000]));
    tgz[tgz.length - 6] ^= 1;
    tar[1024] ^= 1;
    assertThrows(CorruptInputException.class, () -> filesOf(tgz, OPTIONS));
    assertThrows(CorruptInputException.class, () -> filesOf(tar, OPTIONS));
  }

  @Test
  void refusalsNameTheEntry() throws IOException {
    assertRefused(8, 1, UnsupportedFeatureException.class, "unsupported zip feature: encryption");
    assertRefused(10, 9, UnsupportedFeatureException.class, "unsupported zip feature: compression");
    assertRefused(16, 1, CorruptInputException.class, "bad zip data: the CRC-32");
    assertRefused(24, 1, CorruptInputException.class, "bad zip data: the size");
    assertRefused(24, 4, CorruptInputException.class, "bad zip data: the size");
  }

  @Test
  void otherInputIsNotRecognized() throws IOException {
    for (byte[] input : List.of(new byte[0], prose(2000), gzip(prose(2000)))) {
      assertThrows(UnrecognizedFormatException.class, () -> filesOf(input, OPTIONS));
    }
  }

  @Test
  void theLengthLimitCoversAllFilesTogether() throws IOException {
    Object[] files = {"a", TEXT, "b.gz", gzip(prose(900))};
    for (byte[] archive : List.of(tarOf(files), zipOf(files))) {
      assertEquals(2, filesOf(archive, OPTIONS.withMaxLength(1000)).size());
      Samples.assertBegins(
          "b.gz: the text exceeds the length limit of 999",
          Samples.assertExceeds(Limit.LENGTH, () -> filesOf(archive, OPTIONS.withMaxLength(999))));
    }
  }

  @Test
  void headersAreBounded() throws IOException {
    byte[] longName = TestArchives.repack(zipOf("語".repeat(21_000), TEXT), Archive.TAR, OPTIONS);
    assertEquals(Set.of("語".repeat(21_000) + ".lz78"), filesOf(longName, OPTIONS).keySet());
    TarArchiveEntry header = new TarArchiveEntry("a");
    header.addPaxHeader("comment", "c".repeat(200_000));
    byte[] large = tarOf(header, TEXT);
    Samples.assertExceeds(Limit.MEMORY, () -> filesOf(large, OPTIONS.withMemoryLimit(4 << 20)));
    byte[] prefix = Arrays.copyOf(tarOf("n".repeat(200), TEXT), 1024);
    byte[] chain = new String(prefix, ISO_8859_1).repeat(5000).getBytes(ISO_8859_1);
    assertThrows(CorruptInputException.class, () -> filesOf(chain, OPTIONS));
  }

  @Test
  void stopsWhenInterrupted() throws IOException {
    for (byte[] archive : List.of(tarOf("a", TEXT), zipOf("a", TEXT))) {
      Options interrupting =
          OPTIONS.withProgressListener((done, fraction) -> Thread.currentThread().interrupt());
      assertThrows(InterruptedIOException.class, () -> filesOf(archive, interrupting));
      assertTrue(Thread.interrupted());
    }
  }

  /** Flips bits in a field of the central directory. */
  private static void assertRefused(
      int field, int bits, Class<? extends IOException> type, String cause) throws IOException {
    byte[] zip = zipOf("dir/a", TEXT);
    zip[new String(zip, ISO_8859_1).lastIndexOf("PK\1\2") + field] ^= (byte) bits;
    Samples.assertBegins("dir/a: " + cause, assertThrows(type, () -> filesOf(zip, OPTIONS)));
  }
}
