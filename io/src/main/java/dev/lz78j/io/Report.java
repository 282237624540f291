package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import dev.lz78j.io.pipeline.Summary;
import java.util.List;

/** What a finished job read and wrote, and how. */
public final class Report {
  private final Summary summary;

  Report(Summary summary) {
    this.summary = summary;
  }

  /** Returns the format of the input. */
  public Format format() {
    return summary.format();
  }

  /** Returns the bytes that were read from the file or stream that was named. */
  public long inputSize() {
    return summary.inputSize();
  }

  /** Returns the length of the text. */
  public long length() {
    return summary.length();
  }

  /** Returns the size of the output. */
  public long outputSize() {
    return summary.outputSize();
  }

  /** Returns the number of LZ78 phrases, or 0 if the target was {@link Target#Z}. */
  public long phrases() {
    return summary.phrases();
  }

  /** Returns the length of the longest LZ78 phrase, or 0 if the target was {@link Target#Z}. */
  public int longest() {
    return summary.longest();
  }

  /** Returns the engine that did most of the text: never {@link Engine#AUTO}. */
  public Engine engine() {
    return summary.outcome().engine();
  }

  /** Returns the most bytes of text that the index engine held at once, or 0 if it did not run. */
  public long kernelSize() {
    return summary.outcome().kernelSize();
  }

  /** Returns why that engine ran, in words for people. */
  public String reason() {
    return summary.outcome().reason();
  }

  /** Returns what was odd about the input, such as ignored bytes: the lines that a listener got. */
  public List<String> warnings() {
    return summary.warnings();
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
