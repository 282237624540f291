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

  /**
   * Tells how the input was read.
   *
   * @return the format that was named or detected
   */
  public Format format() {
    return format;
  }

  /**
   * Tells how much of the input was read, which for a slice may be only a part.
   *
   * @return bytes of the file or stream that was named; 0 for a grammar in memory
   */
  public long inputSize() {
    return inputSize;
  }

  /**
   * Tells the length of the text.
   *
   * @return bytes, after all decoding
   */
  public long length() {
    return tally.length();
  }

  /**
   * Tells the size of the output, also where that was only measured.
   *
   * @return bytes of {@code .lz78} or {@code .Z}
   */
  public long outputSize() {
    return tally.outputSize();
  }

  /**
   * Counts the LZ78 phrases. If the text ends inside a phrase, that one counts too.
   *
   * @return the number of phrases, or 0 if the target was {@link Target#Z}
   */
  public long phrases() {
    return tally.phrases();
  }

  /**
   * Counts the LZ78 phrases without an unfinished last one, which repeats an earlier phrase because
   * the text ends. If the dictionary never restarts, this is the number of different phrases.
   *
   * @return {@link #phrases}, or one less for each member that ends inside a phrase
   * @since 1.1
   */
  public long completePhrases() {
    return tally.complete();
  }

  /**
   * Estimates the entropy rate from {@link #phrases}, as {@link Study.Point#entropy} does.
   *
   * @return bits a byte, or 0 if the text is empty or the target was {@link Target#Z}
   * @since 1.1
   */
  public double entropy() {
    return new Study.Point(0, length(), phrases()).entropy();
  }

  /**
   * Counts the codes of {@code .Z} that stand for text: its LZW phrases.
   *
   * @return the number without clear codes and padding, or 0 unless the target was {@link Target#Z}
   * @since 1.1
   */
  public long codes() {
    return tally.codes();
  }

  /**
   * Tells the length of the longest LZ78 phrase.
   *
   * @return bytes, or 0 if the target was {@link Target#Z}
   */
  public int longest() {
    return tally.longest();
  }

  /**
   * Tells which engine did most of the text. The output is the same with each.
   *
   * @return {@link Engine#INDEX} or {@link Engine#SCAN}
   */
  public Engine engine() {
    return tally.engine();
  }

  /**
   * Tells how much of the text the index engine held at once.
   *
   * @return the most bytes, or 0 if it did not run
   */
  public long kernelSize() {
    return tally.kernelSize();
  }

  /**
   * Tells why that engine ran.
   *
   * @return a phrase for people, whose wording may change
   */
  public String reason() {
    return tally.reason();
  }

  /**
   * Tells what was odd about the input, such as ignored bytes.
   *
   * @return the lines that the warning listener got, in an unmodifiable list
   * @since 1.1
   */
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
