package dev.lz78j.codec.engine;

import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/**
 * An LZ77 stream, which is read once. Its tokens can be recorded for a while, and it can be
 * expanded after that. It may have checksums, which need the bytes of its text.
 */
public interface TokenStream {
  /** Appends a few more tokens to {@code parse}, and returns false if they were the last. */
  boolean record(Parse parse) throws IOException;

  /** Returns how far back a copy may reach. */
  long window();

  /** Returns the whole text, and verifies it on the way. Closes the parse once it is replayed. */
  TextSource expand(Parse recorded);

  /** After the last token, returns whether there is a checksum to verify. */
  boolean hasChecks();

  /** After the last token, returns the whole {@code text} so that reading verifies it. */
  TextSource verifying(TextSource text);
}
