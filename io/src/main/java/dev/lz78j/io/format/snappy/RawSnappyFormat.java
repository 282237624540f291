package dev.lz78j.io.format.snappy;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import java.io.IOException;

/** A single Snappy block. Its copies have no window, so expanding it keeps the whole text. */
public final class RawSnappyFormat implements FormatReader {
  private static final long MAX_LENGTH = 0xffff_ffffL;

  @Override
  public Content open(Input in) throws IOException {
    Elements block = new Elements(in, Long.MAX_VALUE, MAX_LENGTH);
    return new Content.Tokens(
        sink -> {
          boolean more = block.read(sink);
          if (!more) {
            Members.requireEnd(in);
          }
          return more;
        });
  }
}
