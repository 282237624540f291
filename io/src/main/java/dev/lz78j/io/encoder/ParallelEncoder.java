package dev.lz78j.io.encoder;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.GrowingBytes;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.job.Runner;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the text in chunks of whole members, and has each encoded as a part of the job. While the
 * caller waits for more text, a worker may write what is ready. After a flush, or without the
 * memory for a chunk, it goes on as a {@link SerialEncoder}.
 */
final class ParallelEncoder implements TextEncoder {
  /** Small members that arrive together share a chunk of up to this size. */
  private static final long SHARED_CHUNK = 1 << 20;

  private static final long MAX_CHUNK = 1 << 30;

  // What a worker is likely to need: the text, the output and a dictionary.
  private static final long BYTES_PER_BYTE = 6;
  private static final long BYTES_PER_WORKER = 6 << 20;

  private record Encoded(GrowingBytes bytes, Tally tally) {}

  private final Plan plan;
  private final OutputStream out;
  private final Job job;
  private final int workers;
  private final MemoryBudget memory;
  private final Runner<GrowingBytes> runner;

  private GrowingBytes chunk;
  private int chunkSize;
  private long dispatched;
  private @Nullable SerialEncoder serial;

  // Guarded by this: chunks by number, which wait for those before them.
  private final Map<Long, Encoded> ready = new HashMap<>();
  private long written;
  private boolean isCallerAway;
  private Tally done = Tally.NONE;
  private @Nullable Throwable sinkFailure;

  ParallelEncoder(Plan plan, OutputStream out, int workers, Job job) {
    this.plan = plan;
    this.out = out;
    this.job = job;
    this.workers = workers;
    memory = job.memory().forSpeed("members side by side");
    runner = new Runner<>(job, "a member", workers);
    chunk = new GrowingBytes(memory.account("a member"));
  }

  /** Returns how many of the job's threads are likely to have enough memory. */
  static int workersFor(Plan plan, Job job) {
    if (plan.memberSize() > MAX_CHUNK) {
      return 1;
    }
    long each = BYTES_PER_BYTE * plan.memberSize() + BYTES_PER_WORKER;
    long granted = job.memory().availableForSpeed();
    return (int) Math.min(job.options().threads(), granted / each);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    resume();
    for (int at = offset, end = offset + count; at < end; ) {
      if (serial != null) {
        serial.write(bytes, at, end - at);
        return;
      } else if (chunk.size() > 0 && chunk.size() == chunkSize) {
        dispatch(false);
      } else {
        at += gather(bytes, at, end - at);
      }
    }
  }

  @Override
  public synchronized void writeMeanwhile() throws IOException {
    resume();
    isCallerAway = true;
  }

  @Override
  public void settle() throws IOException {
    resume();
    while (runner.size() > 0) {
      take().close();
    }
  }

  @Override
  public void drain() throws IOException {
    goSerial().drain();
  }

  @Override
  public Tally finish() throws IOException {
    resume();
    if (serial != null || dispatched == 0) {
      Tally rest = goSerial().finish();
      return done().plus(rest);
    }
    dispatch(true);
    settle();
    return done();
  }

  @Override
  public void close() {
    runner.close();
    memory.close();
    if (serial != null) {
      serial.close();
    }
  }

  /** Returns how many of the bytes it has taken. */
  private int gather(byte[] bytes, int offset, int count) throws IOException {
    if (chunk.size() == 0) {
      long members = Math.min(SHARED_CHUNK, count - 1) / plan.memberSize();
      chunkSize = (int) (Math.max(1, members) * plan.memberSize());
    }
    int part = Math.min(count, chunkSize - chunk.size());
    try {
      // The first chunk may be all that a short text has.
      chunk.reserve(dispatched == 0 ? 0 : chunkSize);
      chunk.write(bytes, offset, part);
      return part;
    } catch (LimitExceededException e) {
      goSerial();
      return 0;
    }
  }

  /** Starts on the chunk that was gathered, as soon as a worker is free. */
  private void dispatch(boolean isLast) throws IOException {
    GrowingBytes text = chunk;
    long number = dispatched++;
    // The array of an old chunk is used again, since fresh memory is slow.
    chunk = runner.size() == workers ? take() : new GrowingBytes(memory.account("a member"));
    chunk.clear();
    runner.add(
        part -> {
          GrowingBytes output = new GrowingBytes(part.memory());
          output.reserve(text.size() / 2);
          try (SerialEncoder encoder = new SerialEncoder(plan, output, number == 0, part)) {
            encoder.write(text.array(), 0, text.size());
            deliver(number, new Encoded(output, encoder.endMember(isLast)));
          }
          return text;
        });
  }

  /** Waits until the oldest chunk is written, and returns its text. */
  private GrowingBytes take() throws IOException {
    GrowingBytes text = runner.take();
    resume();
    return text;
  }

  /** Writes what is ready on the caller's thread, and keeps the workers from the sink. */
  private synchronized void resume() throws IOException {
    isCallerAway = false;
    writeReady();
    Background.rethrow(sinkFailure);
  }

  private synchronized void deliver(long number, Encoded encoded) {
    ready.put(number, encoded);
    if (isCallerAway) {
      writeReady();
    }
  }

  /** A failure of the sink is kept for the caller: a task that threw it might be run again. */
  private void writeReady() {
    try {
      for (Encoded next; sinkFailure == null && (next = ready.remove(written)) != null; written++) {
        out.write(next.bytes().array(), 0, next.bytes().size());
        done = done.plus(next.tally());
      }
    } catch (IOException | RuntimeException | Error e) {
      sinkFailure = e;
    }
  }

  private synchronized Tally done() {
    return done;
  }

  private SerialEncoder goSerial() throws IOException {
    if (serial == null) {
      settle();
      runner.close();
      serial = new SerialEncoder(plan, out, dispatched == 0, job);
      serial.write(chunk.array(), 0, chunk.size());
      chunk.close();
    }
    return serial;
  }
}
