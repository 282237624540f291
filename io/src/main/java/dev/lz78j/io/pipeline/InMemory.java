package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import java.io.IOException;
import java.io.OutputStream;

/** Converts one array into another, which gets half of an explicit memory limit. */
public final class InMemory extends OutputStream {
  /** Writes the result of a job that has these options. */
  public interface Conversion {
    /** Does the job. */
    void run(OutputStream result, Options options) throws IOException;
  }

  private final MemoryBudget memory;
  private byte[] bytes = {};
  private int size;

  private InMemory(MemoryBudget memory) {
    this.memory = memory;
  }

  /** Returns what {@code conversion} writes. */
  public static byte[] convert(Options options, Conversion conversion) throws IOException {
    long half = options.memoryLimit() / 2;
    try (MemoryBudget job = Budgets.of(options)) {
      InMemory result =
          new InMemory(job.account("the result", options.sharesMemory() ? 2 * half : half));
      conversion.run(result, Budgets.part(options, half));
      return result.toArray(job.account("the result"));
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] source, int offset, int length) throws IOException {
    bytes = memory.grow(bytes, (long) size + length);
    System.arraycopy(source, offset, bytes, size, length);
    size += length;
  }

  private byte[] toArray(MemoryBudget rest) throws IOException {
    if (size == bytes.length) {
      return bytes;
    }
    byte[] exact = rest.bytes(size);
    System.arraycopy(bytes, 0, exact, 0, size);
    return exact;
  }
}
