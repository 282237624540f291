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
 * Compresses into a {@linkplain dev.lz78j.codec.Slp grammar}, and writes that as {@code .slp}.
 *
 * <pre>{@code
 * try (OutputStream out = new SlpOutputStream(Files.newOutputStream(Path.of("a.slp")))) {
 *   out.write(bytes);
 * }
 * }</pre>
 *
 * <p>Nothing is written before {@link #finish} or {@link #close}, not even by {@link #flush}. The
 * stream needs memory for the grammar, not for the text. It suits repetitive text; {@link
 * dev.lz78j.codec.GrammarCompressor} gives the costs.
 */
public final class SlpOutputStream extends FinishableOutputStream {
  private final Options options;
  private final MemoryBudget memory;
  private @Nullable StreamParser parser;
  private long length;

  /**
   * Creates a stream with the {@linkplain Options#defaults default limits}.
   *
   * @param out where the compressed bytes go; it is closed with this stream
   */
  public SlpOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /**
   * Creates a stream with the given limits.
   *
   * @param out where the compressed bytes go; it is closed with this stream
   * @param options the limits on length, memory and rules; the other settings are ignored
   */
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
