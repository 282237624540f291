package dev.lz78j.io;

import dev.lz78j.codec.grammar.StreamParser;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Compresses what is written into a grammar, and writes that as {@code .slp} when it is finished.
 * Its memory follows the grammar and not the text.
 */
public final class SlpOutputStream extends FinishableOutputStream {
  private final Options options;
  private final MemoryBudget memory;
  private @Nullable StreamParser parser;
  private long length;

  /** Writes to {@code out}, and closes it when it is closed. */
  public SlpOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /** Writes to {@code out} within the limits of {@code options}. */
  public SlpOutputStream(OutputStream out, Options options) {
    super(out);
    this.options = options;
    memory = Job.of(options).memory().account("the grammar");
    parser = new StreamParser(memory, options.maxRules());
  }

  @Override
  void take(byte[] bytes, int offset, int count) throws IOException {
    if (count > options.maxLength() - length) {
      throw Input.tooLong(options);
    }
    length += count;
    Objects.requireNonNull(parser).write(bytes, offset, count);
  }

  @Override
  void end() throws IOException {
    Transcoder.writeGrammar(Objects.requireNonNull(parser).finish(), sink);
  }

  @Override
  void release() {
    parser = null;
    memory.close();
  }
}
