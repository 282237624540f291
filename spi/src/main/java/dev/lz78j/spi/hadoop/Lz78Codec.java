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
 * Reads and writes {@code .lz78} in Hadoop and Spark, under the name {@code lz78}. Hadoop finds it
 * on the class path, and chooses it for files with that extension.
 *
 * <pre>{@code
 * FileOutputFormat.setCompressOutput(job, true);
 * FileOutputFormat.setOutputCompressorClass(job, Lz78Codec.class);
 * }</pre>
 *
 * <p>Its files can be split. It begins a new member, a part that is compressed alone, every 4 MiB
 * of text, and a task reads the members that start in its split. Warnings go to the {@link
 * System.Logger} of this class's name.
 *
 * <table>
 * <caption>The settings, each behind {@code io.compression.codec.lz78j.}</caption>
 * <tr><th>Key<th>Default<th>Meaning
 * <tr><td>{@code dictionary}<td>1048576<td>Phrases after which the dictionary restarts
 * <tr><td>{@code member-size}<td>{@code 4m}<td>Bytes of text in each member
 * <tr><td>{@code max-length}<td>{@code 16t}<td>The most bytes of text in one stream
 * <tr><td>{@code memory}<td>shared<td>The most bytes of memory for one stream
 * <tr><td>{@code strict}<td>false<td>Whether a warning fails the stream instead
 * </table>
 */
public final class Lz78Codec extends StreamCodec implements SplittableCompressionCodec {
  private static final long DEFAULT_MEMBER_SIZE = 4 << 20;

  /** Creates a codec that has the default options until it is given a configuration. */
  public Lz78Codec() {}

  /**
   * Returns the ending of the files that this codec writes and reads.
   *
   * @return {@code .lz78}
   */
  @Override
  public String getDefaultExtension() {
    return Target.LZ78.extension();
  }

  /**
   * Opens one split of a file: the text of the members that start in a range of its bytes. The text
   * then goes on, so that a reader can finish its last record, and {@code getPos()} passes {@code
   * end} to say so.
   *
   * @param in the whole file, which must be {@link Seekable}; it is closed with the result
   * @param unused is ignored, since the stream holds all state
   * @param start the offset in the file of the split's first byte
   * @param end the offset behind its last byte
   * @param mode is ignored; the stream behaves as for {@code BYBLOCK}
   * @return the text, which is empty if no member starts in the range
   * @throws IOException if {@code in} is not seekable or cannot be read. A file that is damaged or
   *     in another format fails here or in {@code read}, in at least one split
   * @since 1.1
   */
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
