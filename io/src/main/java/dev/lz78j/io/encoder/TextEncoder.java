package dev.lz78j.io.encoder;

import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Takes a text a piece at a time, and writes its members. It never flushes or closes its output.
 */
public sealed interface TextEncoder extends AutoCloseable permits SerialEncoder, ParallelEncoder {
  /** Returns an encoder that uses as many of the {@code threads} as the memory is good for. */
  static TextEncoder of(Plan plan, OutputStream out, int threads, MemoryBudget memory) {
    int workers = threads == 1 ? 1 : ParallelEncoder.workersFor(plan, threads, memory);
    return workers > 1
        ? new ParallelEncoder(plan, out, workers, memory)
        : new SerialEncoder(plan, out, true, memory);
  }

  /** Appends bytes to the text. */
  void write(byte[] bytes, int offset, int count) throws IOException;

  /** Writes out as much of the text so far as the format allows. Needs a flushable plan. */
  void drain() throws IOException;

  /** Ends the text and the output. */
  Tally finish() throws IOException;

  /** Gives back the memory, and ends the threads. */
  @Override
  void close();
}
