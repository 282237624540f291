package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Members whose text has arrived do not wait for more. A test that fails here waits forever. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class StalledProducerTest {
  private static final int MEMBERS = 3;

  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 1000", "2, 400000", "8, 400000"})
  void anOutputStreamWritesThem(int threads, int size) throws Exception {
    Options options = Options.defaults().withMemberSize(size).withThreads(threads);
    byte[] text = Samples.prose(MEMBERS * size + size / 2);
    byte[] expected = finishedMembers(text, options);
    BlockingQueue<byte[]> writes = new LinkedBlockingQueue<>();
    OutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            writes.add(toByteArray());
          }
        };
    try (OutputStream out = new Lz78OutputStream(sink, options)) {
      out.write(text);
      byte[] written;
      do {
        written = writes.take();
      } while (written.length < expected.length);
      assertArrayEquals(expected, Arrays.copyOf(written, expected.length));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 1000", "2, 400000", "8, 400000"})
  void anInputStreamReturnsThem(int threads, int size) throws IOException {
    Options options =
        Options.defaults().withFormat(Format.PLAIN).withMemberSize(size).withThreads(threads);
    byte[] text = Samples.prose(MEMBERS * size + size / 2);
    InputStream stall =
        new InputStream() {
          @Override
          public int read() {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            throw new AssertionError("this read would wait");
          }
        };
    byte[] expected = finishedMembers(text, options);
    InputStream producer = new SequenceInputStream(new ByteArrayInputStream(text), stall);
    try (InputStream in =
        new TranscodingInputStream(producer, options.withDictionaryLimit(1 << 20))) {
      assertArrayEquals(expected, in.readNBytes(expected.length));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 1000", "2, 400000"})
  void aTranscodingWritesThem(int threads, int size) throws IOException {
    Options options =
        Options.defaults().withFormat(Format.PLAIN).withMemberSize(size).withThreads(threads);
    byte[] text = Samples.prose(MEMBERS * size + size / 2);
    int expected = finishedMembers(text, options).length;
    Semaphore written = new Semaphore(0);
    InputStream stall =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            written.acquireUninterruptibly(expected);
            written.release(expected);
            return -1;
          }
        };
    ByteArrayOutputStream sink =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            written.release(length);
          }
        };
    InputStream producer = new SequenceInputStream(new ByteArrayInputStream(text), stall);
    Transcoder.transcode(Source.of(producer), sink, options.withDictionaryLimit(1 << 20));
    assertArrayEquals(text, Samples.textOf(sink.toByteArray()));
  }

  @Test
  void noWorkerWritesToASinkThatTheCallerHasLocked() throws IOException {
    Options options =
        Options.defaults().withFormat(Format.PLAIN).withMemberSize(50_000).withThreads(2);
    byte[] text = Samples.prose(1_000_000);
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    synchronized (sink) {
      Transcoder.transcode(Samples.sourceOf(text), sink, options);
      try (OutputStream out = new Lz78OutputStream(sink, options)) {
        out.write(text);
      }
    }
    assertArrayEquals(Samples.concat(text, text), Samples.textOf(sink.toByteArray()));
  }

  private static byte[] finishedMembers(byte[] text, Options options) throws IOException {
    return Transcoder.compress(
        Arrays.copyOf(text, MEMBERS * (int) options.memberSize()),
        options.withThreads(1).withDictionaryLimit(1 << 20));
  }
}
