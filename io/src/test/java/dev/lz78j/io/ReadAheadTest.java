package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The text of a file that a second thread decodes. */
class ReadAheadTest {
  private static final byte[] TEXT = Samples.prose(3_000_000);

  @TempDir Path folder;

  @Test
  void givesTheTextAroundSkips() throws IOException {
    Options members = Options.defaults().withMemberSize(200_000);
    for (byte[] file :
        List.of(
            Samples.gzip(TEXT), Transcoder.compress(TEXT), Transcoder.compress(TEXT, members))) {
      try (InputStream in = open(file, 2)) {
        int at = 0;
        for (int skip : new int[] {9, 0, 70_000, 300_000, 1_100_000}) {
          assertEquals(skip, in.skip(skip));
          at += skip + 300_000;
          assertArrayEquals(Arrays.copyOfRange(TEXT, at - 300_000, at), in.readNBytes(300_000));
        }
        assertEquals(TEXT.length - at, in.skip(Long.MAX_VALUE));
        assertEquals(-1, in.read());
      }
    }
  }

  @Test
  void closingEarlyEndsTheThread() throws IOException {
    try (InputStream in = open(Samples.gzip(TEXT), 2)) {
      in.readNBytes(500_000);
      assertEquals(List.of("lz78j-decoder"), Samples.libraryThreads());
    }
    assertEquals(List.of(), Samples.libraryThreads());
  }

  @Test
  void losesNoByteBeforeAFault() throws IOException {
    byte[] file = Samples.gzip(TEXT);
    byte[] truncated = Arrays.copyOf(file, file.length / 2);
    byte[] alone = textBeforeTheFault(truncated, 1);
    assertTrue(alone.length > TEXT.length / 3);
    assertArrayEquals(alone, textBeforeTheFault(truncated, 2));
  }

  private byte[] textBeforeTheFault(byte[] file, int threads) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (InputStream in = open(file, threads)) {
      assertThrows(CorruptInputException.class, () -> in.transferTo(text));
    }
    return text.toByteArray();
  }

  private InputStream open(byte[] file, int threads) throws IOException {
    Source source = Source.of(Files.write(folder.resolve("text"), file));
    return Transcoder.openText(source, Options.defaults().withThreads(threads));
  }
}
