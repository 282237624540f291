package dev.lz78j.io.format;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/** A text, in the most compressed form that its format can give. */
public sealed interface Content {
  /** A grammar that was read and validated whole. */
  record Grammar(Slp slp) implements Content {}

  /** An LZ77 parse that was read and validated whole, because its copies have no window. */
  record WholeParse(Parse parse) implements Content {}

  /** LZ77 tokens that are read as they are needed. */
  record Tokens(TokenReader reader) implements Content {}

  /** The text itself. Its length is checked against the limit by whoever reads it. */
  record Bytes(TextSource text) implements Content {}

  /** LZ78 phrases, which can be read once, in one of three ways. */
  non-sealed interface Phrases extends Content {
    /** Expands the phrases. */
    TextSource text() throws IOException;

    /** Reads them as a grammar of two rules a phrase. */
    Slp grammar() throws IOException;

    /** Verifies them in O(1) time each, and returns the length of the text. */
    long verify() throws IOException;
  }
}
