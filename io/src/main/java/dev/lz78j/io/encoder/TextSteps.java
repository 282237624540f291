package dev.lz78j.io.encoder;

import dev.lz78j.codec.engine.Tally;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/** Expands a text into an encoder, which cuts it into members. */
public final class TextSteps implements Steps {
  private final TextSource text;
  private final TextEncoder encoder;
  private final byte[] buffer = new byte[1 << 17];
  private long position;
  private Tally tally = Tally.NONE;

  /** Takes over closing {@code encoder}. */
  public TextSteps(TextSource text, TextEncoder encoder) {
    this.text = text;
    this.encoder = encoder;
  }

  @Override
  public boolean step() throws IOException {
    Interrupts.check();
    int count = text.read(buffer, 0, buffer.length);
    if (count < 0) {
      tally = encoder.finish();
      return false;
    }
    encoder.write(buffer, 0, count);
    position += count;
    return true;
  }

  @Override
  public void settle() throws IOException {
    encoder.settle();
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public double fraction(double ofInput) {
    return ofInput;
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public void close() {
    encoder.close();
  }
}
