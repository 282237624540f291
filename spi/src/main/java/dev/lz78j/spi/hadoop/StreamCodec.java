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

  /**
   * Sets where the settings come from. They are read each time a stream is created.
   *
   * @param configuration holds the keys that begin {@code io.compression.codec.lz78j.}; null for
   *     the defaults
   */
  @Override
  public void setConf(@Nullable Configuration configuration) {
    this.configuration = configuration;
  }

  /**
   * Returns where the settings come from.
   *
   * @return what was last given to {@link #setConf}, or null
   */
  @Override
  public @Nullable Configuration getConf() {
    return configuration;
  }

  /**
   * Opens a stream that compresses.
   *
   * @param out takes the compressed bytes, and is closed with the result
   * @return a stream that takes the text
   * @throws IllegalArgumentException if a setting is out of range
   */
  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) {
    Options options = options();
    return new CodecOutputStream(out, sink -> encoder(sink, options), concatenates());
  }

  /**
   * Does the same as {@link #createOutputStream(OutputStream)}.
   *
   * @param out takes the compressed bytes, and is closed with the result
   * @param unused is ignored, since the stream holds all state
   * @return a stream that takes the text
   * @throws IllegalArgumentException if a setting is out of range
   */
  @Override
  public CompressionOutputStream createOutputStream(OutputStream out, @Nullable Compressor unused) {
    return createOutputStream(out);
  }

  /**
   * Opens a stream that decompresses all of its input. If that is in another format, the first
   * {@code read} throws an {@code IOException}.
   *
   * @param in gives the compressed bytes, and is closed with the result
   * @return the text
   * @throws IOException never, since nothing is read before the first {@code read}
   * @throws IllegalArgumentException if a setting is out of range
   */
  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    Options options = options();
    return new CodecInputStream(in, source -> decoder(source, options));
  }

  /**
   * Does the same as {@link #createInputStream(InputStream)}.
   *
   * @param in gives the compressed bytes, and is closed with the result
   * @param unused is ignored, since the stream holds all state
   * @return the text
   * @throws IOException never, since nothing is read before the first {@code read}
   * @throws IllegalArgumentException if a setting is out of range
   */
  @Override
  public CompressionInputStream createInputStream(InputStream in, @Nullable Decompressor unused)
      throws IOException {
    return createInputStream(in);
  }

  /**
   * Tells {@code CodecPool} what it lends for this codec.
   *
   * @return the class of what {@link #createCompressor} returns
   */
  @Override
  public Class<? extends Compressor> getCompressorType() {
    return PoolToken.class;
  }

  /**
   * Creates a placeholder for {@code CodecPool}, since this codec works only through its streams.
   *
   * @return an object that can be lent and returned, and throws {@link
   *     UnsupportedOperationException} if it is given data
   */
  @Override
  public Compressor createCompressor() {
    return new PoolToken();
  }

  /**
   * Tells {@code CodecPool} what it lends for this codec.
   *
   * @return the class of what {@link #createDecompressor} returns
   */
  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return PoolToken.class;
  }

  /**
   * Creates a placeholder for {@code CodecPool}, since this codec works only through its streams.
   *
   * @return an object that can be lent and returned, and throws {@link
   *     UnsupportedOperationException} if it is given data
   */
  @Override
  public Decompressor createDecompressor() {
    return new PoolToken();
  }

  /** Read when a stream is made: a bad value in {@link #setConf} would break every other codec. */
  final Options options() {
    Options options = Options.defaults().withWarningListener(this::log);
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
        .withStrict(configuration.getBoolean(PREFIX + "strict", false))
        .withCodeWidth(configuration.getInt(PREFIX + "bits", options.codeWidth()))
        .withMaxLength(configuration.getLongBytes(PREFIX + "max-length", options.maxLength()));
  }

  private void log(String warning) {
    System.getLogger(getClass().getName()).log(System.Logger.Level.WARNING, warning);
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
