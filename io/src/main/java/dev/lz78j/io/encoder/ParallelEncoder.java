package dev.lz78j.io.encoder;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.GrowingBytes;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.support.OrderedTasks;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the text in chunks of whole members, and has each encoded by a thread of its own. After a
 * flush, or if a thread's share of the memory is too small, it goes on as a {@link SerialEncoder}.
 */
final class ParallelEncoder implements TextEncoder {
  /** Less text is not worth a thread. */
  private static final long MIN_CHUNK = 1 << 20;

  private static final long MAX_CHUNK = 1 << 30;

  // What a thread is likely to need: the text, the output and a dictionary.
  private static final long BYTES_PER_BYTE = 8;
  private static final long BYTES_PER_THREAD = 8 << 20;

  /** Some text, its encoding, and the memory of all that is made of it. */
  private record Chunk(
      GrowingBytes text, GrowingBytes output, boolean isFirst, MemoryBudget memory) {
    Chunk(boolean isFirst, MemoryBudget memory) {
      this(new GrowingBytes(memory), new GrowingBytes(memory), isFirst, memory);
    }

    /** Returns an empty chunk with the same arrays, since fresh memory is slow. */
    Chunk recycle() {
      text.clear();
      output.clear();
      return new Chunk(text, output, false, memory);
    }
  }

  private final Plan plan;
  private final OutputStream out;
  private final int workers;
  private final int chunkSize;
  private final MemoryBudget memory;
  private final long share;
  private final OrderedTasks<Tally> tasks = new OrderedTasks<>("lz78j-encoder");

  /** The chunks that have not been written: those of the tasks, and then the one being gathered. */
  private final ArrayDeque<Chunk> chunks = new ArrayDeque<>();

  private Tally done = Tally.NONE;
  private @Nullable SerialEncoder serial;

  ParallelEncoder(Plan plan, OutputStream out, int workers, MemoryBudget memory) {
    this.plan = plan;
    this.out = out;
    this.workers = workers;
    this.memory = memory;
    chunkSize = (int) chunkSize(plan);
    share = room(memory) / workers;
    chunks.add(newChunk(true));
  }

  /** Returns how many of the {@code threads} are likely to have enough memory. */
  static int workersFor(Plan plan, int threads, MemoryBudget memory) {
    long size = chunkSize(plan);
    return size > MAX_CHUNK
        ? 1
        : (int) Math.min(threads, room(memory) / (BYTES_PER_BYTE * size + BYTES_PER_THREAD));
  }

  private static long chunkSize(Plan plan) {
    return Math.max(1, MIN_CHUNK / plan.memberSize()) * plan.memberSize();
  }

  /** The rest is for the source's decoder, and the chunk that is being gathered. */
  private static long room(MemoryBudget memory) {
    return memory.available() / 4 * 3;
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int at = offset, end = offset + count; at < end; ) {
      if (serial != null) {
        serial.write(bytes, at, end - at);
        return;
      } else if (chunks.getLast().text().size() == chunkSize) {
        dispatch(false);
      } else {
        at += gather(bytes, at, end - at);
      }
    }
  }

  @Override
  public void drain() throws IOException {
    writeAll();
    goSerial().drain();
  }

  @Override
  public Tally finish() throws IOException {
    if (serial == null && tasks.size() > 0) {
      dispatch(true);
      writeAll();
    }
    if (serial == null && chunks.isEmpty()) {
      return done;
    }
    return done.plus(goSerial().finish());
  }

  @Override
  public void close() {
    tasks.close();
    while (!chunks.isEmpty()) {
      chunks.remove().memory().close();
    }
    if (serial != null) {
      serial.close();
    }
  }

  private Chunk newChunk(boolean isFirst) {
    return new Chunk(isFirst, memory.account("a member", share));
  }

  /** Returns how many of the bytes it has taken. */
  private int gather(byte[] bytes, int offset, int count) throws IOException {
    Chunk chunk = chunks.getLast();
    int part = Math.min(count, chunkSize - chunk.text().size());
    try {
      // The first chunk may be all that a short text has.
      chunk.text().reserve(chunk.isFirst() ? 0 : chunkSize);
      chunk.text().write(bytes, offset, part);
      return part;
    } catch (LimitExceededException e) {
      goSerial();
      return 0;
    }
  }

  /** Starts on the chunk that was gathered, as soon as a thread is free. */
  private void dispatch(boolean isLast) throws IOException {
    Tally oldest = tasks.size() == workers ? take() : null;
    if (serial != null) {
      return;
    }
    Chunk chunk = chunks.getLast();
    tasks.start(() -> encode(chunk, isLast));
    Chunk free = oldest == null ? newChunk(false) : writeOldest(oldest).recycle();
    if (isLast) {
      free.memory().close();
    } else {
      chunks.add(free);
    }
  }

  private Tally encode(Chunk chunk, boolean isLast) throws IOException {
    chunk.output().reserve(chunk.text().size() / 2);
    try (SerialEncoder encoder =
        new SerialEncoder(plan, chunk.output(), chunk.isFirst(), chunk.memory())) {
      encoder.write(chunk.text().array(), 0, chunk.text().size());
      return encoder.endMember(isLast);
    }
  }

  private void writeAll() throws IOException {
    while (tasks.size() > 0) {
      Tally oldest = take();
      if (oldest != null) {
        writeOldest(oldest).memory().close();
      }
    }
  }

  /** Returns the oldest task's result, or null if it lacked memory. */
  private @Nullable Tally take() throws IOException {
    try {
      return tasks.take();
    } catch (LimitExceededException e) {
      goSerial();
      return null;
    }
  }

  /** Writes, removes and returns the oldest chunk. */
  private Chunk writeOldest(Tally tally) throws IOException {
    GrowingBytes output = chunks.element().output();
    out.write(output.array(), 0, output.size());
    done = done.plus(tally);
    return chunks.remove();
  }

  /** Hands all text that has not been written to one encoder, which has all the memory. */
  private SerialEncoder goSerial() throws IOException {
    if (serial == null) {
      tasks.close();
      for (Chunk chunk : chunks) {
        chunk.memory().release(chunk.memory().used() - chunk.text().array().length);
      }
      serial = new SerialEncoder(plan, out, chunks.element().isFirst(), memory);
      for (; !chunks.isEmpty(); chunks.remove().memory().close()) {
        serial.write(chunks.element().text().array(), 0, chunks.element().text().size());
      }
    }
    return serial;
  }
}
