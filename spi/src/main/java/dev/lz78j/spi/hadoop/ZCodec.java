package dev.lz78j.spi.hadoop;

import dev.lz78j.io.FinishableOutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.ZInputStream;
import dev.lz78j.io.ZOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Reads and writes Unix {@code .Z} in Hadoop and Spark, under the name {@code z}. A file cannot be
 * split, so one task reads all of it.
 *
 * <pre>{@code
 * FileOutputFormat.setCompressOutput(job, true);
 * FileOutputFormat.setOutputCompressorClass(job, ZCodec.class);
 * }</pre>
 *
 * <p>The setting {@code io.compression.codec.lz78j.bits} is the widest code that is written, from
 * 10 to 16, and 16 by default. The limits and the warnings are those of {@link Lz78Codec}.
 */
public sealed class ZCodec extends StreamCodec permits LowerCaseZCodec {
  /** Creates a codec that has the default options until it is given a configuration. */
  public ZCodec() {}

  /**
   * Returns the ending of the files that this codec writes.
   *
   * @return {@code .Z}, as {@code uncompress} expects it
   */
  @Override
  public String getDefaultExtension() {
    return Target.Z.extension();
  }

  @Override
  FinishableOutputStream encoder(OutputStream out, Options options) {
    return new ZOutputStream(out, options);
  }

  @Override
  InputStream decoder(InputStream in, Options options) {
    return new ZInputStream(in, options);
  }

  @Override
  boolean concatenates() {
    return false;
  }
}
