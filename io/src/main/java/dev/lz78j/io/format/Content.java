package dev.lz78j.io.format;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.phrase.StoredPhrases;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.SlpText;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Member;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A text, in the most compressed form that its format can give. */
public sealed interface Content {
  /**
   * A grammar that was read and validated whole.
   *
   * @param gap the first between its members, or null
   */
  record Grammar(Slp slp, @Nullable Gap gap) implements Content, RandomText {
    /** Creates a grammar of one piece. */
    public Grammar(Slp slp) {
      this(slp, null);
    }

    /** Expands the grammar. */
    public TextSource text() {
      return gap == null ? new SlpText(slp) : gap.guard(new SlpText(slp));
    }

    @Override
    public long length() throws IOException {
      return gap == null ? slp.length() : text().skip(Long.MAX_VALUE);
    }

    @Override
    public TextSource from(long position) throws IOException {
      TextSource text = text();
      text.skip(position);
      return text;
    }
  }

  /** An LZ77 parse that was read and validated whole, because its copies have no window. */
  record WholeParse(Parse parse) implements Content {}

  /** LZ77 tokens that are read as they are needed. */
  record Tokens(TokenReader reader) implements Content {}

  /** The text itself. Its length is checked against the limit by whoever reads it. */
  record Bytes(TextSource text) implements Content {}

  /** LZ78 phrases, each a parent and a byte, which can be read once in one of several ways. */
  non-sealed interface Pairs extends Content, Closeable {
    /** Expands the phrases. */
    TextSource text() throws IOException;

    /** Reads them as a grammar of two rules a phrase. */
    Slp grammar() throws IOException;

    /** Verifies them in O(1) time each, and returns the length of the text. */
    long verify() throws IOException;

    /** Returns them as they are, or null if they cannot be the phrases of {@code scheme}. */
    @Nullable StoredPhrases stored(Scheme scheme) throws IOException;

    /** Returns the next member without decoding it, or null after the last. */
    @Nullable Member nextMember() throws IOException;

    /** Returns the text for reading in any order, or null unless the input is a regular file. */
    @Nullable RandomText randomText() throws IOException;
  }
}
