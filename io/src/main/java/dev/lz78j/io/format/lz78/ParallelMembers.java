package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.support.OrderedTasks;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Reads runs of members of a file on several threads, and hands out the results in order. It stops
 * at anything unusual: damage, a limit, too little memory, or the end. A single reader goes on from
 * there, so that text, errors and warnings do not depend on the threads.
 */
final class ParallelMembers implements AutoCloseable {
  /** Less text is not worth a thread. */
  private static final long MIN_LENGTH = 1 << 20;

  private static final int MAX_MEMBERS = 1 << 12;
  private static final long BYTES_PER_PHRASE = 20;
  private static final long BYTES_PER_THREAD = 2 << 20;

  /** Consecutive members, and the memory of the thread that reads them. */
  private record Run(Extent before, Extent last, MemoryBudget memory) {}

  private final RandomBytes file;
  private final Input job;
  private final boolean expands;
  private final MemberHopper hopper;
  private final long share;
  private final OrderedTasks<byte[]> tasks = new OrderedTasks<>("lz78j-decoder");
  private final Queue<Run> runs = new ArrayDeque<>();
  private @Nullable Run current;
  private Extent done = Extent.START;
  private boolean isStopped;

  /** Decodes the text if it {@code expands}, and else only verifies it. */
  ParallelMembers(RandomBytes file, Input job, boolean expands) {
    this.file = file;
    this.job = job;
    this.expands = expands;
    hopper = new MemberHopper(file);
    // One more run is being handed out, and whoever reads the text needs memory too.
    share = job.memory().available() / 2 / (job.options().threads() + 1L);
  }

  /** Returns the last member whose result was handed out. */
  Extent done() {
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
    done = current.last();
    startRuns();
    return text;
  }

  private void startRuns() throws IOException {
    while (!isStopped && runs.size() < job.options().threads()) {
      Extent before = hopper.passed();
      for (Extent next; isShort(before) && (next = hopper.peek()) != null && fits(before, next); ) {
        hopper.pass();
      }
      Extent last = hopper.passed();
      // A file of one run is read faster without a thread.
      isStopped =
          last.number() == before.number() || (before.number() == 0 && hopper.peek() == null);
      if (!isStopped) {
        Run run = new Run(before, last, job.memory().account("a member", share));
        runs.add(run);
        long start = MemberHopper.pastZeros(file, before.end());
        byte[] bytes = file.get(start, (int) (last.end() - start));
        tasks.start(() -> read(run, bytes));
      }
    }
  }

  private boolean isShort(Extent before) {
    Extent last = hopper.passed();
    return last.textEnd() - before.textEnd() < MIN_LENGTH
        && last.number() - before.number() < MAX_MEMBERS;
  }

  private boolean fits(Extent before, Extent next) {
    long text = next.end() - before.end() + (expands ? next.textEnd() - before.textEnd() : 0);
    long dictionary = BYTES_PER_PHRASE * Math.min(next.member().phrases(), next.dictionaryLimit());
    return next.isSound()
        && next.textEnd() <= job.options().maxLength()
        && text < Math.min(MemoryBudget.MAX_ARRAY, share - dictionary - BYTES_PER_THREAD);
  }

  private byte[] read(Run run, byte[] members) throws IOException {
    Input in = new Input(new ByteArrayInputStream(members), null, job.options(), run.memory());
    if (!expands) {
      new Lz78Verifier(in, run.memory()).readAll(new MemberFeed(in, null), length -> {});
      return new byte[0];
    }
    byte[] bytes = run.memory().bytes(run.last().textEnd() - run.before().textEnd());
    try (Lz78Text text = new Lz78Text(in, null, null)) {
      for (int at = 0, count; at < bytes.length; at += count) {
        Interrupts.check();
        count = text.read(bytes, at, bytes.length - at);
        if (count < 0) {
          throw in.truncated();
        }
      }
      if (text.read(new byte[1], 0, 1) >= 0) {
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
