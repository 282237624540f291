package dev.lz78j.benchmark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lz78j.io.Lz78InputStream;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.ZInputStream;
import dev.lz78j.io.ZOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import net.jpountz.lz4.LZ4BlockInputStream;
import net.jpountz.lz4.LZ4BlockOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One short message through a new stream, beside gzip and lz4-java. JMH's {@code -prof gc} gives
 * the bytes that each allocates on the heap; zlib's own memory is outside it.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class Messages {
  /** The format. */
  @Param({"lz78", "z", "gzip", "lz4-java"})
  public String codec = "";

  /** The length of the message, which is generated JSON. */
  @Param({"200", "1024"})
  public int length;

  private final ByteArrayOutputStream sink = new ByteArrayOutputStream();
  private byte[] message = {};
  private byte[] compressed = {};

  /** Makes the message and its compressed form. */
  @Setup
  public void makeMessage() throws IOException {
    Random random = new Random(length);
    StringBuilder json = new StringBuilder();
    while (json.length() < length) {
      json.append(
          "{\"id\":%d,\"token\":\"%x\"},".formatted(random.nextInt(1 << 20), random.nextLong()));
    }
    message = json.substring(0, length).getBytes(US_ASCII);
    write();
    compressed = sink.toByteArray();
  }

  /** Compresses into a buffer that is reused. */
  @Benchmark
  public int write() throws IOException {
    sink.reset();
    try (OutputStream out =
        switch (codec) {
          case "lz78" -> new Lz78OutputStream(sink);
          case "z" -> new ZOutputStream(sink);
          case "gzip" -> new GZIPOutputStream(sink);
          default -> new LZ4BlockOutputStream(sink);
        }) {
      out.write(message);
    }
    return sink.size();
  }

  /** Decompresses into a new array. */
  @Benchmark
  public byte[] read() throws IOException {
    InputStream source = new ByteArrayInputStream(compressed);
    try (InputStream in =
        switch (codec) {
          case "lz78" -> new Lz78InputStream(source);
          case "z" -> new ZInputStream(source);
          case "gzip" -> new GZIPInputStream(source);
          default -> LZ4BlockInputStream.newBuilder().build(source);
        }) {
      return in.readAllBytes();
    }
  }
}
