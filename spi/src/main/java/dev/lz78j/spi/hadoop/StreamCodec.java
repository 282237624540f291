package dev.lz78j.spi.hadoop;

import dev.lz78j.io.FinishableOutputStream;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.jspecify.annotations.Nullable;

/** A codec whose streams do all the work, with {@link Options} from the configuration. */
abstract class StreamCodec implements CompressionCodec, Configurable {
  static final String PREFIX = "io.compression.codec.lz78j.";

  private @Nullable Configuration configuration;

  abstract FinishableOutputStream encoder(OutputStream out, Options options);

  abstract InputStream decoder(InputStream in, Options options);

  /** Returns whether a reader finds a second member that follows the first. */
  abstract boolean concatenates();

  @Override
  public void setConf(@Nullable Configuration configuration) {
    this.configuration = configuration;
  }

  @Override
  public @Nullable Configuration getConf() {
    return configuration;
  }

  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) {
    Options options = options();
    return new CodecOutputStream(out, sink -> encoder(sink, options), concatenates());
  }

  @Override
  public CompressionOutputStream createOutputStream(OutputStream out, @Nullable Compressor unused) {
    return createOutputStream(out);
  }

  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    Options options = options();
    return new CodecInputStream(in, source -> decoder(source, options));
  }

  @Override
  public CompressionInputStream createInputStream(InputStream in, @Nullable Decompressor unused)
      throws IOException {
    return createInputStream(in);
  }

  @Override
  public Class<? extends Compressor> getCompressorType() {
    return PoolToken.class;
  }

  @Override
  public Compressor createCompressor() {
    return new PoolToken();
  }

  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return PoolToken.class;
  }

  @Override
  public Decompressor createDecompressor() {
    return new PoolToken();
  }

  /** Read when a stream is made: a bad value in {@link #setConf} would break every other codec. */
  final Options options() {
    Options options = Options.defaults();
    if (configuration == null) {
      return options;
    }
    if (configuration.get(PREFIX + "dictionary") != null) {
      options = options.withDictionaryLimit(count(configuration, PREFIX + "dictionary"));
    }
    if (configuration.get(PREFIX + "memory") != null) {
      options = options.withMemoryLimit(configuration.getLongBytes(PREFIX + "memory", 0));
    }
    return options
        .withCodeWidth(configuration.getInt(PREFIX + "bits", options.codeWidth()))
        .withMaxLength(configuration.getLongBytes(PREFIX + "max-length", options.maxLength()));
  }

  /** Reads a number as Hadoop writes an int or a size, such as {@code 0x400} or {@code 64k}. */
  private static int count(Configuration configuration, String key) {
    String value = configuration.getTrimmed(key);
    long count =
        value.regionMatches(true, 0, "0x", 0, 2)
            ? configuration.getLong(key, 0)
            : configuration.getLongBytes(key, 0);
    if (count != (int) count) {
      throw new IllegalArgumentException(key + " must be below 2g, and is " + value);
    }
    return (int) count;
  }
}
