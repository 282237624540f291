package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;

/** A format that is a DEFLATE stream between a header and a trailer. */
abstract class Framing implements FormatReader {
  /** The number of DEFLATE among the compression methods of gzip and zlib. */
  static final int DEFLATE = 8;

  @Override
  public final Content open(Input in) {
    return new Content.Tokens(new DeflateReader(in, this));
  }

  /** Consumes the header, begins the checksum of the text, and returns whether this is BGZF. */
  abstract boolean readHeader(Input in, TokenSink sink) throws IOException;

  /** Consumes the trailer of a member that held {@code length} bytes, and ends the checksum. */
  abstract void readTrailer(Input in, TokenSink sink, long length) throws IOException;
}
