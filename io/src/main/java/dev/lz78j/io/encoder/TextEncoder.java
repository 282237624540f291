package dev.lz78j.io.encoder;

import dev.lz78j.codec.engine.Tally;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedOutputStream;

/**
 * Takes a text a piece at a time, and writes its members. It never flushes or closes its output.
 */
public sealed interface TextEncoder extends AutoCloseable permits SerialEncoder, ParallelEncoder {
  /** Returns an encoder that uses as many of the job's threads as the memory is good for. */
  static TextEncoder of(Plan plan, OutputStream out, Job job) {
    int workers = job.options().threads() == 1 ? 1 : ParallelEncoder.workersFor(plan, job);
    return workers > 1
        ? new ParallelEncoder(plan, out, workers, job)
        : new SerialEncoder(plan, out, true, job);
  }

  /**
   * Returns whether another thread may write to {@code sink} while this one waits. It would block
   * on a lock that this one holds, and a pipe fails when the last thread to write to it has ended.
   */
  static boolean isOpenToWorkers(OutputStream sink) {
    return !Thread.holdsLock(sink) && !(sink instanceof PipedOutputStream);
  }

  /** Lets other threads write the members that they finish, until the next call. */
  default void writeMeanwhile() throws IOException {}

  /** Writes the members that other threads are working on. */
  default void settle() throws IOException {}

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
