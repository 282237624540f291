package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;

/** One bare DEFLATE stream (RFC 1951). It has neither a signature nor a checksum. */
public final class RawDeflateFormat extends Framing {
  @Override
  void readHeader(Input in, TokenSink sink) {}

  @Override
  void readTrailer(Input in, TokenSink sink, long length) {}
}
