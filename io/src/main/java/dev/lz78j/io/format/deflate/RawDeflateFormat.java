package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/** One bare DEFLATE stream (RFC 1951). It has neither a signature nor a checksum. */
public final class RawDeflateFormat extends Framing {
  @Override
  boolean readHeader(Input in, TokenSink sink) {
    return false;
  }

  @Override
  void readTrailer(Input in, TokenSink sink, long length) throws IOException {
    Members.requireEnd(in);
  }
}
