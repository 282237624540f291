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
  void givesTheTextAroundASkip() throws IOException {
    try (InputStream in = open(Samples.gzip(TEXT), 2)) {
      assertArrayEquals(Arrays.copyOf(TEXT, 500_000), in.readNBytes(500_000));
      in.skipNBytes(700_000);
      assertArrayEquals(Arrays.copyOfRange(TEXT, 1_200_000, TEXT.length), in.readAllBytes());
    }
  }

  @Test
  void closingEarlyEndsTheThread() throws IOException {
    try (InputStream in = open(Samples.gzip(TEXT), 2)) {
      in.skipNBytes(500_000);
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
    Source source = Source.of(Files.write(folder.resolve("text.gz"), file));
    return Transcoder.openText(source, Options.defaults().withThreads(threads));
  }
}
