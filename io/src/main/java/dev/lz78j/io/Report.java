package dev.lz78j.io;

import dev.lz78j.codec.Engine;

/** What a finished job read and wrote, and how. */
public final class Report {
  private final Format format;
  private final long inputSize;
  private final long length;
  private final long outputSize;
  private final long phrases;
  private final int longest;
  private final Engine engine;
  private final long kernelSize;
  private final String reason;

  Report(
      Format format,
      long inputSize,
      long length,
      long outputSize,
      long phrases,
      int longest,
      Engine engine,
      long kernelSize,
      String reason) {
    this.format = format;
    this.inputSize = inputSize;
    this.length = length;
    this.outputSize = outputSize;
    this.phrases = phrases;
    this.longest = longest;
    this.engine = engine;
    this.kernelSize = kernelSize;
    this.reason = reason;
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
    return length;
  }

  /** Returns the size of the output. */
  public long outputSize() {
    return outputSize;
  }

  /** Returns the number of LZ78 phrases, or 0 if the target was {@link Target#Z}. */
  public long phrases() {
    return phrases;
  }

  /** Returns the length of the longest LZ78 phrase, or 0 if the target was {@link Target#Z}. */
  public int longest() {
    return longest;
  }

  /** Returns the engine that did most of the text: never {@link Engine#AUTO}. */
  public Engine engine() {
    return engine;
  }

  /** Returns the most bytes of text that the index engine held at once, or 0 if it did not run. */
  public long kernelSize() {
    return kernelSize;
  }

  /** Returns why that engine ran, in words for people. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return format.id()
        + ": "
        + length
        + " bytes to "
        + outputSize
        + " by "
        + engine
        + ", as "
        + reason;
  }
}
