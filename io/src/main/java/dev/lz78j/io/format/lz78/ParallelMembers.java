package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.support.OrderedTasks;
import dev.lz78j.io.Member;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Reads runs of members of a file on several threads, and returns the results in order. It stops at
 * anything unusual: damage, a limit, too little memory, or the end. A single reader goes on from
 * there, so that text, errors and warnings do not depend on the threads.
 */
final class ParallelMembers implements AutoCloseable {
  /** Less is not worth a thread. */
  private static final long MIN_BYTES = 1 << 20;

  private static final long BYTES_PER_PHRASE = 20;
  private static final long BYTES_PER_THREAD = 2 << 20;

  /** The end of consecutive members, and the memory of the thread that reads them. */
  private record Run(Boundary end, MemoryBudget memory) {}

  private final RandomBytes file;
  private final Input job;
  private final boolean expands;
  private final MemberIndex index;
  private final long share;
  private final OrderedTasks<byte[]> tasks = new OrderedTasks<>("lz78j-decoder");
  private final Queue<Run> runs = new ArrayDeque<>();
  private @Nullable Run current;
  private Boundary done = Boundary.START;
  private boolean isStopped;

  /** Decodes the text if it {@code expands}, and else only verifies it. */
  ParallelMembers(RandomBytes file, Input job, boolean expands) throws IOException {
    this.file = file;
    this.job = job;
    this.expands = expands;
    index = new MemberIndex(file, job, Boundary.START);
    // One more run is being handed out, and whoever reads the text needs memory too.
    share = job.memory().available() / 2 / (job.options().threads() + 1L);
    isStopped = job.options().threads() == 1 || !job.options().concatenated();
  }

  /** Returns the end of the last run whose result was returned. */
  Boundary done() {
    return done;
  }

  /** Returns the text of the next run, which is empty if it is only verified, or null. */
  byte @Nullable [] next() throws IOException {
    release();
    startRuns();
    if (runs.isEmpty()) {
      return null;
    }
    byte[] text;
    try {
      text = tasks.take();
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      close();
      return null;
    }
    current = runs.remove();
    done = current.end();
    job.jumpTo(done.offset());
    startRuns();
    return text;
  }

  private void startRuns() throws IOException {
    while (!isStopped && runs.size() < job.options().threads()) {
      Boundary start = index.passed();
      while (bytes(start, index.passed()) < MIN_BYTES && fits(start, index.peek(share))) {
        index.pass();
      }
      Boundary end = index.passed();
      // A file of one run is read faster without a thread.
      isStopped = end.equals(start) || (start.members() == 0 && index.peek(share) == null);
      if (!isStopped) {
        MemoryBudget memory = job.memory().account("a member", share);
        runs.add(new Run(end, memory));
        // A thread that is stopped while it reads the file would close it.
        byte[] members = memory.bytes(end.offset() - start.offset());
        file.fill(start.offset(), members);
        Input in = new Input(new ByteArrayInputStream(members), null, job.options(), memory);
        tasks.start(() -> read(in, end.textOffset() - start.textOffset()));
      }
    }
  }

  private long bytes(Boundary start, Boundary end) {
    return end.offset() - start.offset() + (expands ? end.textOffset() - start.textOffset() : 0);
  }

  private boolean fits(Boundary start, @Nullable Member next) {
    if (next == null) {
      return false;
    }
    Boundary end = index.passed().past(next);
    long dictionary = BYTES_PER_PHRASE * Math.min(next.phrases(), index.dictionaryLimit());
    return end.textOffset() <= job.options().maxLength()
        && bytes(start, end)
            < Math.min(MemoryBudget.MAX_ARRAY, share - dictionary - BYTES_PER_THREAD);
  }

  private byte[] read(Input in, long length) throws IOException {
    if (!expands) {
      new Lz78Verifier(in, in.memory(), Boundary.START).readAll(verified -> {});
      return new byte[0];
    }
    byte[] bytes = in.memory().bytes(length);
    try (Lz78Text text = new Lz78Text(in, null, Boundary.START)) {
      int at = 0;
      for (int count; at < length && (count = text.read(bytes, at, bytes.length - at)) > 0; ) {
        at += count;
      }
      if (at < length || text.skip(1) > 0) {
        throw in.corrupt("the length of the text does not match");
      }
    }
    return bytes;
  }

  private void release() {
    if (current != null) {
      current.memory().close();
      current = null;
    }
  }

  /** Stops the threads, and gives back their memory. */
  @Override
  public void close() {
    isStopped = true;
    tasks.close();
    release();
    while (!runs.isEmpty()) {
      runs.remove().memory().close();
    }
  }
}
