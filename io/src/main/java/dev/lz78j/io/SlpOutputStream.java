package dev.lz78j.io;

import dev.lz78j.codec.GrammarCompressor;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Compresses what is written into a grammar, and writes that as {@code .slp} when it is finished.
 * Its memory follows the grammar and not the text.
 */
public final class SlpOutputStream extends FinishableOutputStream {
  private final OutputStream out;
  private final Options options;
  private final GrammarCompressor compressor;
  private long length;

  /** Writes to {@code out}, and closes it when it is closed. */
  public SlpOutputStream(OutputStream out) {
    this(out, Options.defaults());
  }

  /** Writes to {@code out} within the limits of {@code options}. */
  public SlpOutputStream(OutputStream out, Options options) {
    super(out);
    this.out = out;
    this.options = options;
    compressor = new GrammarCompressor(options.memoryLimit(), options.maxRules());
  }

  @Override
  void take(byte[] bytes, int offset, int count) throws IOException {
    if (count > options.maxLength() - length) {
      throw Input.tooLong(options);
    }
    length += count;
    compressor.write(bytes, offset, count);
  }

  @Override
  void end() throws IOException {
    Transcoder.writeGrammar(compressor.finish(), out);
  }
}
