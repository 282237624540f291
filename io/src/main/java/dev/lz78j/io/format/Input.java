package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a format's reader is given: the compressed bytes of one job, its options and memory, and the
 * exceptions that name the format and the offset.
 */
public final class Input extends ByteReader {
  private final @Nullable Path path;
  private final Job job;
  private final Options options;
  private final MemoryBudget memory;
  private String format = "input";
  private long size;
  private @Nullable OpenFile file;

  /** Reads {@code stream}, which comes from {@code path} if that is known, and never closes it. */
  public Input(InputStream stream, @Nullable Path path, Job job) {
    super(stream);
    this.path = path;
    this.job = job;
    options = job.options();
    memory = job.memory();
  }

  /** Returns the job that this is the input of. */
  public Job job() {
    return job;
  }

  /** Returns the file being read, or null for a stream. */
  public @Nullable Path path() {
    return path;
  }

  /** Says that the stream is all of a regular file. */
  public void setFile(OpenFile file) {
    this.file = file;
  }

  /** Returns the input for reading in any order, or null unless it is a regular file. */
  public @Nullable OpenFile file() {
    return file;
  }

  /** Returns the options of the job. */
  public Options options() {
    return options;
  }

  /** Returns the memory of the job. */
  public MemoryBudget memory() {
    return memory;
  }

  /** Returns what messages call the format. */
  public String format() {
    return format;
  }

  /** Sets what messages call the format. */
  public void setFormat(String format) {
    this.format = format;
  }

  /** Sets how many bytes the input has, which serves for reporting progress only. */
  public void setSize(long size) {
    this.size = size;
  }

  /** Returns the share of the input that is consumed, or NaN if its size is unknown. */
  public double fractionRead() {
    return size > 0 ? Math.min(1, (double) offset() / size) : Double.NaN;
  }

  /**
   * Consumes {@code length} bytes into the start of {@code reuse}, or of a longer array from {@link
   * #memory} that replaces it. That grows only as the bytes arrive, whatever a header has claimed.
   */
  public byte[] readBlock(byte[] reuse, int length) throws IOException {
    byte[] block = reuse;
    for (int done = 0; done < length; ) {
      require(1);
      block = memory.grow(block, Math.min(length, (long) done + buffered()));
      done += take(block, done, length - done);
    }
    return block;
  }

  /** Tells the listener, and keeps the warning for the report. */
  public void warn(String warning) {
    job.warn(warning);
  }

  /** Returns the warnings so far. */
  public List<String> warnings() {
    return job.warnings();
  }

  /** Reports a sign of damage that sound files can show too: a warning, or if strict an error. */
  public void doubt(String sign, long offset) throws CorruptInputException {
    if (options.strict()) {
      throw new CorruptInputException(format, sign, offset);
    }
    warn(sign + " (offset " + offset + ")");
  }

  /** Returns the exception for a {@code fault} that sound data show if they need a dictionary. */
  public CorruptInputException corruptOrNeedsDictionary(String fault) {
    return corrupt(fault + ", most likely because it was compressed with a dictionary");
  }

  /** Returns the exception for a {@code fault} at the current offset. */
  public CorruptInputException corrupt(String fault) {
    return new CorruptInputException(format, fault, offset());
  }

  @Override
  public CorruptInputException truncated() {
    return new CorruptInputException(format, "the input is truncated", offset() + buffered());
  }

  /** Returns the exception for a {@code feature} at the current offset. */
  public UnsupportedFeatureException unsupported(String feature) {
    return new UnsupportedFeatureException(format, feature, offset());
  }

  /** Returns the exception for a text past the length limit. */
  public LimitExceededException tooLong() {
    return tooLong(options);
  }

  /** Returns the exception for a text past the length limit of {@code options}. */
  public static LimitExceededException tooLong(Options options) {
    return new LimitExceededException(
        Limit.LENGTH, "the text exceeds the length limit of " + options.maxLength() + " bytes");
  }
}
