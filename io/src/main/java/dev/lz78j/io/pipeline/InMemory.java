package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.GrowingBytes;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import java.io.IOException;
import java.io.OutputStream;

/** Runs a job whose result is an array, which gets half of an explicit memory limit. */
public final class InMemory {
  /** Writes the result of a job that has these options. */
  public interface Conversion {
    /** Does the job. */
    void run(OutputStream result, Options options) throws IOException;
  }

  private InMemory() {}

  /** Returns what {@code conversion} writes. */
  public static byte[] convert(Options options, Conversion conversion) throws IOException {
    long half = options.memoryLimit() / 2;
    try (MemoryBudget job = Budgets.of(options)) {
      GrowingBytes result =
          new GrowingBytes(job.account("the result", options.sharesMemory() ? 2 * half : half));
      conversion.run(result, Budgets.part(options, half));
      if (result.size() == result.array().length) {
        return result.array();
      }
      byte[] exact = job.account("the result").bytes(result.size());
      System.arraycopy(result.array(), 0, exact, 0, exact.length);
      return exact;
    }
  }
}
