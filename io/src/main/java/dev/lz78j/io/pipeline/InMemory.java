package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.GrowingBytes;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.OutputStream;

/** Runs a job whose result is an array, which counts as its memory. */
public final class InMemory {
  /** Writes the result of a job that has these options. */
  public interface Conversion {
    /** Does the job. */
    void run(OutputStream result, Options options) throws IOException;
  }

  private InMemory() {}

  /** Returns what {@code conversion} writes. */
  public static byte[] convert(Options options, Conversion conversion) throws IOException {
    try (Job job = Job.of(options)) {
      MemoryBudget memory = job.memory().account("the result");
      GrowingBytes result = new GrowingBytes(memory);
      conversion.run(result, job.asOptions());
      if (result.size() == result.array().length) {
        return result.array();
      }
      byte[] exact = memory.bytes(result.size());
      System.arraycopy(result.array(), 0, exact, 0, exact.length);
      return exact;
    }
  }
}
