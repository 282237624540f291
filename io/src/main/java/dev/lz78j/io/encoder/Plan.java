package dev.lz78j.io.encoder;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;

/**
 * How a text is to be written.
 *
 * @param memberSize the most bytes of text in a member
 */
public record Plan(Scheme scheme, long memberSize, Engine engine) {
  private static final int DEFAULT_DICTIONARY_LIMIT = 1 << 24;

  /** Returns the plan of {@code options} for a file. */
  public static Plan of(Options options) {
    Scheme scheme =
        options.target() == Target.Z
            ? new Scheme.Lzw(options.codeWidth())
            : new Scheme.Lz78(options.dictionaryLimit().orElse(DEFAULT_DICTIONARY_LIMIT));
    return new Plan(scheme, options.memberSize(), options.engine());
  }

  /** Returns the scheme by which a text is measured. By default its dictionary never restarts. */
  public static Scheme.Lz78 toMeasure(Options options) {
    return new Scheme.Lz78(options.dictionaryLimit().orElse(Options.UNLIMITED));
  }

  /** Returns a plan for a text that may be flushed, which needs the scanner. */
  public Plan flushable() {
    return engine == Engine.INDEX ? new Plan(scheme, memberSize, Engine.AUTO) : this;
  }
}
