package dev.lz78j.io;

import static dev.lz78j.io.Samples.gzip;
import static dev.lz78j.io.Samples.noise;
import static dev.lz78j.io.Samples.prose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException.Limit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every input stream of the library promises. */
class InputStreamContractTest {
  private static final byte[] TEXT = prose(30_000);

  enum Reader {
    LZ78,
    Z,
    TRANSCODING,
    TEXT_OF_GZIP,
    TEXT_OF_GRAMMAR;

    byte[] input(byte[] text) throws IOException {
      return switch (this) {
        case LZ78 -> OutputStreamContractTest.Writer.LZ78.output(text);
        case Z -> OutputStreamContractTest.Writer.Z.output(text);
        case TEXT_OF_GRAMMAR -> OutputStreamContractTest.Writer.SLP.output(text);
        case TRANSCODING, TEXT_OF_GZIP -> gzip(text);
      };
    }

    InputStream open(InputStream in, Options options) throws IOException {
      return switch (this) {
        case LZ78 -> new Lz78InputStream(in, options);
        case Z -> new ZInputStream(in, options);
        case TRANSCODING -> new TranscodingInputStream(in, options);
        case TEXT_OF_GZIP, TEXT_OF_GRAMMAR -> Transcoder.openText(Source.of(in), options);
      };
    }

    InputStream open(Options options) throws IOException {
      return open(new ByteArrayInputStream(input(TEXT)), options);
    }

    InputStream open() throws IOException {
      return open(Options.defaults());
    }

    byte[] expected() throws IOException {
      return this == TRANSCODING
          ? Samples.lz78(TEXT, Options.defaults().withDictionaryLimit(1 << 24), TEXT.length)
          : TEXT;
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsOneByteAtATimeFromASourceThatTrickles(Reader reader) throws IOException {
    try (InputStream in = reader.open(Samples.trickle(reader.input(TEXT)), Options.defaults())) {
      for (byte expected : reader.expected()) {
        assertEquals(expected & 0xff, in.read());
      }
      for (int again = 0; again < 2; again++) {
        assertEquals(-1, in.read());
        assertEquals(-1, in.read(new byte[1000]));
        assertEquals(0, in.read(new byte[0]));
        assertEquals(0, in.skip(5));
        assertEquals(0, in.available());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void mixesReadsAndSkipsAndTouchesOnlyWhatItReturns(Reader reader) throws IOException {
    byte[] expected = reader.expected();
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      try (InputStream in = reader.open()) {
        for (int at = 0; at < expected.length; ) {
          assertTrue(in.available() >= 0 && in.available() <= expected.length - at);
          assertEquals(0, in.skip(-1));
          int length = random.nextInt(1 << random.nextInt(14));
          if (random.nextInt(4) == 0) {
            assertEquals(Math.min(length, expected.length - at), in.skip(length));
            at += length;
            continue;
          }
          byte[] target = noise(length + 20);
          byte[] wanted = target.clone();
          int count = in.read(target, 3, length);
          assertTrue(length == 0 ? count == 0 : count > 0 && count <= length);
          System.arraycopy(expected, at, wanted, 3, count);
          assertArrayEquals(wanted, target);
          at += count;
        }
        assertEquals(-1, in.read());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void checksBoundsAndCarriesOn(Reader reader) throws IOException {
    try (InputStream in = reader.open()) {
      assertThrows(IndexOutOfBoundsException.class, () -> in.read(new byte[4], 2, 3));
      assertThrows(IndexOutOfBoundsException.class, () -> in.read(new byte[4], -1, 0));
      assertArrayEquals(reader.expected(), in.readAllBytes());
    }
  }

  /** A grammar is read whole when it is opened, so it cannot fail later. */
  @ParameterizedTest
  @EnumSource(names = "TEXT_OF_GRAMMAR", mode = EnumSource.Mode.EXCLUDE)
  void aFailureStaysAFailure(Reader reader) throws IOException {
    IOException failure = new IOException("once");
    try (InputStream in = openFailingOnce(reader, failure)) {
      for (Executable call :
          List.<Executable>of(in::readAllBytes, in::read, () -> in.skip(1), in::available)) {
        assertSame(failure, assertThrows(IOException.class, call));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = "TEXT_OF_GRAMMAR", mode = EnumSource.Mode.EXCLUDE)
  void anUncheckedFailureStaysAFailureToo(Reader reader) throws IOException {
    RuntimeException failure = new IllegalStateException("once");
    try (InputStream in = openFailingOnce(reader, failure)) {
      assertSame(failure, assertThrows(RuntimeException.class, in::readAllBytes));
      assertSame(failure, assertThrows(IOException.class, in::read).getCause());
    }
  }

  private static InputStream openFailingOnce(Reader reader, Exception failure) throws IOException {
    InputStream flaky =
        new FilterInputStream(Samples.trickle(reader.input(TEXT))) {
          private int reads;

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            if (++reads != 500) {
              return super.read(target, offset, length);
            } else if (failure instanceof IOException checked) {
              throw checked;
            }
            throw (RuntimeException) failure;
          }
        };
    return reader.open(flaky, Options.defaults());
  }

  @ParameterizedTest
  @EnumSource
  void hasSomethingAvailableUntilTheEnd(Reader reader) throws IOException {
    try (InputStream in = reader.open()) {
      for (int left = reader.expected().length; left > 0; left -= in.read(new byte[1 << 12])) {
        assertTrue(in.available() > 0, left + " bytes before the end");
      }
    }
  }

  @Test
  void lz78IsAvailableExactlyWhenABlockHasArrived() throws IOException {
    byte[] file = Samples.lz78(TEXT, Options.defaults(), 1000);
    PipedInputStream pipe = new PipedInputStream(file.length);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (OutputStream sender = new PipedOutputStream(pipe);
        InputStream in = new Lz78InputStream(pipe)) {
      // One thread sends and reads, so a read that had to wait would wait for ever.
      assertTimeoutPreemptively(
          Duration.ofSeconds(20),
          () -> {
            for (int at = 0; at < file.length; at += 100) {
              sender.write(file, at, Math.min(100, file.length - at));
              while (in.available() > 0) {
                text.write(in.readNBytes(in.available()));
              }
            }
          });
      assertArrayEquals(TEXT, text.toByteArray());
      assertEquals(0, in.available());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LZ78", "Z", "TRANSCODING"})
  void availableDoesNotReadADecoderBelow(Reader reader) throws IOException {
    InputStream waits =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            throw new AssertionError("this would block");
          }
        };
    assertEquals(1, reader.open(new InflaterInputStream(waits), Options.defaults()).available());
  }

  @ParameterizedTest
  @EnumSource
  void closesItsSourceOnceAndIsThenUnusable(Reader reader) throws IOException {
    int[] closes = {0};
    InputStream source =
        new ByteArrayInputStream(reader.input(TEXT)) {
          @Override
          public void close() {
            closes[0]++;
          }
        };
    InputStream in =
        reader.open(source, Options.defaults().withEngine(Engine.INDEX).withThreads(2));
    assertEquals(reader.expected()[0] & 0xff, in.read());
    in.close();
    in.close();
    assertEquals(1, closes[0]);
    assertEquals(List.of(), Samples.libraryThreads());
    for (Executable call :
        List.<Executable>of(in::readAllBytes, in::read, () -> in.skip(1), in::available)) {
      assertThrows(IOException.class, call);
    }
  }

  @ParameterizedTest
  @EnumSource
  void stopsWhenInterrupted(Reader reader) throws IOException {
    try (InputStream in = reader.open()) {
      Samples.assertInterruptible(in::readAllBytes);
    }
  }

  @ParameterizedTest
  @EnumSource
  void holdsTheLengthLimitExactly(Reader reader) throws IOException {
    Options exact = Options.defaults().withMaxLength(TEXT.length);
    Options tight = exact.withMaxLength(TEXT.length - 1);
    assertArrayEquals(reader.expected(), reader.open(exact).readAllBytes());
    Samples.assertExceeds(Limit.LENGTH, () -> reader.open(tight).readAllBytes());
    Samples.assertExceeds(Limit.LENGTH, () -> reader.open(tight).skipNBytes(TEXT.length + 1L));
  }

  @ParameterizedTest
  @EnumSource
  void aSmallMessageAllocatesKilobytes(Reader reader) throws Throwable {
    byte[] input = reader.input(prose(200));
    OutputStreamContractTest.assertAllocatesKilobytes(
        () -> {
          try (InputStream in = reader.open(new ByteArrayInputStream(input), Options.defaults())) {
            assertNotEquals(0, in.readAllBytes().length);
          }
        });
  }
}
