package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a factorization is to compute, and with what means.
 *
 * @param engine the engine that the caller asks for
 * @param threads how many threads may work at once
 * @param readAhead wraps a text that is about to be expanded, so that another thread can do it
 * @param prefix the text before this one, if any, whose last phrase is then not given out again
 */
public record Request(
    Scheme scheme,
    Engine engine,
    int threads,
    MemoryBudget memory,
    UnaryOperator<TextSource> readAhead,
    @Nullable Prefix prefix) {

  /** Describes a job for the calling thread alone. */
  public Request(Scheme scheme, Engine engine, MemoryBudget memory) {
    this(scheme, engine, 1, memory, UnaryOperator.identity(), null);
  }
}
