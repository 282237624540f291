package dev.lz78j.io.format.plain;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;

/** Takes the input as the text. */
public final class PlainFormat implements FormatReader {
  @Override
  public Content open(Input in) {
    return new Content.Bytes(in.asStream()::read);
  }
}
