package dev.lz78j.io;

import static dev.lz78j.io.Samples.gzip;
import static dev.lz78j.io.Samples.prose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException.Limit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every output stream of the library promises. */
class OutputStreamContractTest {
  private static final byte[] TEXT = prose(30_000);

  enum Writer {
    LZ78,
    Z,
    SLP,
    TRANSCODING;

    FinishableOutputStream open(OutputStream out, Options options) {
      return switch (this) {
        case LZ78 -> new Lz78OutputStream(out, options);
        case Z -> new ZOutputStream(out, options);
        case SLP -> new SlpOutputStream(out, options);
        case TRANSCODING -> new TranscodingOutputStream(out, options);
      };
    }

    byte[] input(byte[] text) throws IOException {
      return this == TRANSCODING ? gzip(text) : text;
    }

    byte[] output(byte[] text, Options options) throws IOException {
      ByteArrayOutputStream sink = new ByteArrayOutputStream();
      try (OutputStream out = open(sink, options)) {
        out.write(input(text));
      }
      return sink.toByteArray();
    }

    byte[] output(byte[] text) throws IOException {
      return output(text, Options.defaults());
    }
  }

  /** Counts calls, and fails in the next write once it is told to. */
  private static final class Sink extends OutputStream {
    final ByteArrayOutputStream written = new ByteArrayOutputStream();
    boolean failsOnce;
    int flushes;
    int closes;

    @Override
    public void write(int b) throws IOException {
      if (failsOnce) {
        failsOnce = false;
        throw new IOException("disk full");
      }
      written.write(b);
    }

    @Override
    public void flush() {
      flushes++;
    }

    @Override
    public void close() {
      closes++;
    }
  }

  private final Sink sink = new Sink();

  @ParameterizedTest
  @EnumSource
  void theSizesOfWritesDoNotMatter(Writer writer) throws IOException {
    byte[] input = writer.input(TEXT);
    try (OutputStream out = writer.open(sink, Options.defaults())) {
      assertThrows(IndexOutOfBoundsException.class, () -> out.write(new byte[4], 2, 3));
      for (byte next : input) {
        out.write(next);
        out.write(input, 1, 0);
      }
    }
    assertArrayEquals(writer.output(TEXT), sink.written.toByteArray());
    assertArrayEquals(TEXT, Samples.textOf(sink.written.toByteArray()));
    assertArrayEquals(new byte[0], Samples.textOf(writer.output(new byte[0])));
  }

  @ParameterizedTest
  @EnumSource
  void flushesAtAnyTime(Writer writer) throws IOException {
    byte[] input = writer.input(TEXT);
    int flushes = 0;
    try (OutputStream out = writer.open(sink, Options.defaults())) {
      for (int at = 0; at < input.length; at += 97) {
        out.flush();
        assertEquals(++flushes, sink.flushes);
        out.write(input, at, Math.min(97, input.length - at));
      }
    }
    assertArrayEquals(TEXT, Samples.textOf(sink.written.toByteArray()));
  }

  @ParameterizedTest
  @EnumSource
  void finishesOnceAndClosesOnce(Writer writer) throws IOException {
    FinishableOutputStream out =
        writer.open(sink, Options.defaults().withEngine(Engine.INDEX).withThreads(2));
    out.write(writer.input(TEXT));
    out.finish();
    assertArrayEquals(writer.output(TEXT), sink.written.toByteArray());
    out.finish();
    out.flush();
    assertThrows(IOException.class, () -> out.write(1));
    assertEquals(0, sink.closes);
    out.close();
    out.close();
    assertEquals(1, sink.closes);
    assertEquals(List.of(), Samples.libraryThreads());
    for (Executable call : List.<Executable>of(() -> out.write(1), out::flush, out::finish)) {
      assertThrows(IOException.class, call);
    }
    assertArrayEquals(writer.output(TEXT), sink.written.toByteArray());
  }

  @ParameterizedTest
  @EnumSource
  void aSinkThatThrowsIsNeverWrittenAgainButIsClosed(Writer writer) throws IOException {
    FinishableOutputStream out = writer.open(sink, Options.defaults());
    out.write(writer.input(prose(100)));
    sink.failsOnce = true;
    IOException failure = assertThrows(IOException.class, out::finish);
    for (Executable call : List.<Executable>of(() -> out.write(1), out::flush, out::finish)) {
      assertSame(failure, assertThrows(IOException.class, call).getCause());
    }
    assertSame(failure, assertThrows(IOException.class, out::close).getCause());
    assertEquals(0, sink.written.size());
    assertEquals(1, sink.closes);
  }

  @ParameterizedTest
  @EnumSource
  void stopsWhenInterrupted(Writer writer) throws IOException {
    byte[] input = writer.input(Samples.noise(200_000));
    OutputStream out = writer.open(sink, Options.defaults());
    Samples.assertInterruptible(() -> out.write(input));
    assertThrows(IOException.class, out::close);
  }

  @ParameterizedTest
  @EnumSource
  void anUncheckedFailureOfTheSinkIsFinalToo(Writer writer) throws IOException {
    for (Throwable failure : List.of(new IllegalStateException(), new StackOverflowError())) {
      int[] writes = {0};
      OutputStream broken =
          new OutputStream() {
            @Override
            public void write(int b) {
              if (++writes[0] == 1 && failure instanceof Error error) {
                throw error;
              } else if (writes[0] == 1) {
                throw (RuntimeException) failure;
              }
            }
          };
      FinishableOutputStream out = writer.open(broken, Options.defaults());
      Executable writing =
          () -> {
            out.write(writer.input(Samples.noise(100_000)));
            out.finish();
          };
      assertSame(failure, assertThrows(Throwable.class, writing));
      assertSame(failure, assertThrows(IOException.class, out::flush).getCause());
      assertSame(failure, assertThrows(IOException.class, out::close).getCause());
      assertEquals(1, writes[0]);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSinkMayThrowOneExceptionFromEveryCall(Writer writer) throws IOException {
    IOException failure = new IOException("disk full");
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw failure;
          }

          @Override
          public void close() throws IOException {
            throw failure;
          }
        };
    OutputStream out = writer.open(full, Options.defaults());
    out.write(writer.input(prose(100)));
    assertSame(failure, assertThrows(IOException.class, out::close));
  }

  @Test
  void anInterruptEndsALongTranscodingAtTheEnd() throws IOException {
    OutputStream out = Writer.TRANSCODING.open(sink, Options.defaults());
    out.write(gzip(Samples.noise(3 << 20)));
    Samples.assertInterruptible(out::close);
  }

  @ParameterizedTest
  @EnumSource
  void holdsTheLengthLimitExactly(Writer writer) throws IOException {
    Options exact = Options.defaults().withMaxLength(TEXT.length);
    assertArrayEquals(TEXT, Samples.textOf(writer.output(TEXT, exact)));
    Samples.assertExceeds(
        Limit.LENGTH, () -> writer.output(TEXT, exact.withMaxLength(TEXT.length - 1)));
  }

  @ParameterizedTest
  @EnumSource
  void aSmallMessageAllocatesKilobytes(Writer writer) throws Throwable {
    byte[] text = prose(200);
    assertAllocatesKilobytes(() -> writer.output(text));
  }

  static void assertAllocatesKilobytes(Executable work) throws Throwable {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assumeTrue(threads.isThreadAllocatedMemoryEnabled());
    // The first run loads the classes.
    work.execute();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.execute();
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(allocated < 128 << 10, allocated + " bytes");
  }
}
