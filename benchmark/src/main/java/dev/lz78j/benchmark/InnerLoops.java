package dev.lz78j.benchmark;

import com.github.luben.zstd.ZstdOutputStream;
import dev.lz78j.codec.Engine;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The inner loops, warm and in memory, in nanoseconds for each byte of generated DNA. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(InnerLoops.LENGTH)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class InnerLoops {
  static final int LENGTH = 32 * Texts.MEGABYTE;

  private static final Options PLAIN = Options.defaults().withFormat(Format.PLAIN);

  private byte[] text = {};
  private byte[] zstd = {};
  private byte[] lz78 = {};
  private byte[] z = {};

  /** Makes the text and its compressed forms. */
  @Setup
  public void makeInputs() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Texts.writeDna(LENGTH, Texts.MUTATIONS, out);
    text = out.toByteArray();
    out.reset();
    try (OutputStream compressing = new ZstdOutputStream(out, 9).setLong(27)) {
      compressing.write(text);
    }
    zstd = out.toByteArray();
    lz78 = scan();
    z = writeZ();
  }

  /** Plain bytes to {@code .lz78}. */
  @Benchmark
  public byte[] scan() throws IOException {
    return transcode(text, PLAIN);
  }

  /** Tokens to {@code .lz78}, with the building of the index. */
  @Benchmark
  public byte[] index() throws IOException {
    return transcode(zstd, Options.defaults().withEngine(Engine.INDEX));
  }

  /** The rival's trie. */
  @Benchmark
  public String rival() throws IOException {
    return HashTrie.factorize(new ByteArrayInputStream(text), HashTrie.DICTIONARY_LIMIT);
  }

  /** {@code .lz78} to its text. */
  @Benchmark
  public long decode() throws IOException {
    return decompress(lz78);
  }

  /** Plain bytes to {@code .Z}. */
  @Benchmark
  public byte[] writeZ() throws IOException {
    return transcode(text, PLAIN.withTarget(Target.Z));
  }

  /** {@code .Z} to its text. */
  @Benchmark
  public long readZ() throws IOException {
    return decompress(z);
  }

  private static byte[] transcode(byte[] input, Options options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Transcoder.transcode(Source.of(new ByteArrayInputStream(input)), out, options);
    return out.toByteArray();
  }

  private static long decompress(byte[] input) throws IOException {
    Source source = Source.of(new ByteArrayInputStream(input));
    try (InputStream in = Transcoder.openText(source, Options.defaults())) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
