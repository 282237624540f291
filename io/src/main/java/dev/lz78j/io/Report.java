package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.OpenSource;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** What a finished job read and wrote, and how. */
public final class Report {
  private final Format format;
  private final long inputSize;
  private final List<String> warnings;
  private final Tally tally;

  private Report(OpenSource source, Tally tally) {
    format = source.format;
    inputSize = source.in.offset();
    warnings = source.in.warnings();
    this.tally = tally;
  }

  /** Encodes all of {@code source}, and closes it. */
  static Report ofEncoding(OpenSource source, OutputStream target) throws IOException {
    return new Report(source, Encoding.encode(source, target));
  }

  /** Returns the format of the input. */
  public Format format() {
    return format;
  }

  /** Returns the bytes that were read from the file or stream that was named. */
  public long inputSize() {
    return inputSize;
  }

  /** Returns the length of the text. */
  public long length() {
    return tally.length();
  }

  /** Returns the size of the output. */
  public long outputSize() {
    return tally.outputSize();
  }

  /** Returns the number of LZ78 phrases, or 0 if the target was {@link Target#Z}. */
  public long phrases() {
    return tally.phrases();
  }

  /** Returns the length of the longest LZ78 phrase, or 0 if the target was {@link Target#Z}. */
  public int longest() {
    return tally.longest();
  }

  /** Returns the engine that did most of the text: never {@link Engine#AUTO}. */
  public Engine engine() {
    return tally.engine();
  }

  /** Returns the most bytes of text that the index engine held at once, or 0 if it did not run. */
  public long kernelSize() {
    return tally.kernelSize();
  }

  /** Returns why that engine ran, in words for people. */
  public String reason() {
    return tally.reason();
  }

  /** Returns what was odd about the input, such as ignored bytes: the lines that a listener got. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return format().id()
        + ": "
        + length()
        + " bytes to "
        + outputSize()
        + " by "
        + engine()
        + ", as "
        + reason();
  }
}
