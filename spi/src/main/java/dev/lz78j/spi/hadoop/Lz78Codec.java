package dev.lz78j.spi.hadoop;


import dev.lz78j.io.FinishableOutputStream;
import dev.lz78j.io.Lz78InputStream;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@code .lz78} in Hadoop, under the name {@code lz78}. A split has the members
 * that start in it, and by default this codec begins one every 4 MiB of text.
 */
public final class Lz78Codec extends StreamCodec implements SplittableCompressionCodec {
  private static final long DEFAULT_MEMBER_SIZE = 4 << 20;

  /** Creates a codec that has the default options until it is given a configuration. */
  public Lz78Codec() {}

  @Override
  public String getDefaultExtension() {
    return Target.LZ78.extension();
  }

  @Override
  public SplitCompressionInputStream createInputStream(
      InputStream in, @Nullable Decompressor unused, long start, long end, READ_MODE mode)
      throws IOException {
    if (!(in instanceof Seekable)) {
      throw new IOException("a split needs a stream that is " + Seekable.class.getName());
    }
    return new SplitStream(in, start, end, options(), new Delimiters(getConf()));
  }

  @Override
  FinishableOutputStream encoder(OutputStream out, Options options) {
    Configuration configuration = getConf();
    long size =
        configuration == null
            ? DEFAULT_MEMBER_SIZE
            : configuration.getLongBytes(PREFIX + "member-size", DEFAULT_MEMBER_SIZE);
    return new Lz78OutputStream(out, options.withMemberSize(size));
  }

  @Override
  InputStream decoder(InputStream in, Options options) {
    return new Lz78InputStream(in, options);
  }

  @Override
  boolean concatenates() {
    return true;
  }
}
