package dev.lz78j.io.format;

import java.io.IOException;

/** A format whose members all begin with the same bytes. */
public abstract class MagicFormat implements FormatReader {
  private final int[] magic;

  protected MagicFormat(int[] magic) {
    this.magic = magic;
  }

  @Override
  public final boolean hasSignature() {
    return true;
  }

  @Override
  public boolean matches(Input in) throws IOException {
    return in.startsWith(magic);
  }

  @Override
  public final boolean resembles(Input in) throws IOException {
    return Members.resembles(in, magic);
  }
}
