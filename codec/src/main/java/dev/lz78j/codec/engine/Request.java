package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a factorization is to compute, and with what means.
 *
 * @param engine the engine that the caller asks for
 * @param threads how many threads may work at once
 * @param fractionRead the share of the input that is consumed, or NaN for a stream
 * @param prefix the text before this one, if any, whose last phrase is then not given out again
 */
public record Request(
    Scheme scheme,
    Engine engine,
    int threads,
    DoubleSupplier fractionRead,
    MemoryBudget memory,
    @Nullable Prefix prefix) {

  /** Describes a request for the calling thread alone. */
  public Request(Scheme scheme, Engine engine, MemoryBudget memory) {
    this(scheme, engine, 1, () -> Double.NaN, memory, null);
  }
}
