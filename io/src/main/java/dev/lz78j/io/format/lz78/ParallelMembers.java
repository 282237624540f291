package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Member;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.job.Runner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads runs of members of a file on several threads, and returns the results in order. It stops at
 * anything unusual: damage, a limit, too little memory, or the end. A single reader goes on from
 * there, so that text, errors and warnings do not depend on the threads.
 */
final class ParallelMembers implements AutoCloseable {
  /** Less is not worth a thread. */
  private static final long MIN_BYTES = 1 << 20;

  /** A larger member is not measured to its end, which would keep its reader waiting. */
  private static final long MAX_PHRASES = 1 << 27;

  /** The end of consecutive members, and the memory of their bytes and their text. */
  @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
  private record Run(Boundary end, byte[] text, MemoryBudget memory) {}

  private final RandomBytes file;
  private final Input job;
  private final boolean expands;
  private final MemberIndex index;
  private final MemoryBudget memory;
  private final Runner<Optional<Run>> runner;
  private @Nullable Run current;
  private Boundary started = Boundary.START;
  private Boundary done = Boundary.START;
  private boolean isStopped;

  /** Decodes the text if it {@code expands}, and else only verifies it. */
  ParallelMembers(RandomBytes file, Input job, boolean expands) throws IOException {
    this.file = file;
    this.job = job;
    this.expands = expands;
    index = new MemberIndex(file, job, Boundary.START);
    memory = job.memory().forSpeed("a member");
    runner = new Runner<>(job.job(), "a member", job.options().threads());
    isStopped = job.options().threads() == 1 || !job.options().concatenated();
  }

  /** Returns the end of the last run whose result was returned. */
  Boundary done() {
    return done;
  }

  /** Returns the text of the next run, which is empty if it is only verified, or null. */
  byte @Nullable [] next() throws IOException {
    if (current != null) {
      current.memory().close();
      current = null;
    }
    startRuns();
    Run run = runner.size() == 0 ? null : runner.take().orElse(null);
    if (run == null) {
      close();
      return null;
    }
    current = run;
    done = run.end();
    job.jumpTo(done.offset());
    startRuns();
    return run.text();
  }

  private void startRuns() throws IOException {
    while (!isStopped && runner.size() < job.options().threads()) {
      while (size(index.passed()) + length(index.passed()) < MIN_BYTES && isNextFit()) {
        index.pass();
      }
      Boundary end = index.passed();
      // A file of one run is read faster without a thread.
      isStopped = end.equals(started) || (started.members() == 0 && !isNextFit());
      if (isStopped || !start(end)) {
        return;
      }
    }
  }

  private boolean isNextFit() throws IOException {
    Member next = index.peek(MAX_PHRASES);
    return next != null && next.length() <= job.options().maxLength() - next.textOffset();
  }

  private long size(Boundary end) {
    return end.offset() - started.offset();
  }

  private long length(Boundary end) {
    return expands ? end.textOffset() - started.textOffset() : 0;
  }

  /** Starts the run up to {@code end}, or returns false if there is no memory for it now. */
  private boolean start(Boundary end) throws IOException {
    MemoryBudget own = memory.account("a member");
    try {
      byte[] members = own.bytes(size(end));
      Run run = new Run(end, own.bytes(length(end)), own);
      // A thread that is stopped while it reads the file would close it.
      file.fill(started.offset(), members);
      runner.add(part -> read(members, run.text(), part) ? Optional.of(run) : Optional.empty());
      started = end;
      return true;
    } catch (LimitExceededException e) {
      own.close();
      return false;
    }
  }

  /** Returns whether all went well. If not, the single reader says why, or needs less memory. */
  private boolean read(byte[] members, byte[] text, Job part) {
    Input in = new Input(new ByteArrayInputStream(members), null, part);
    try (part) {
      if (!expands) {
        new Lz78Verifier(in, part.memory(), Boundary.START).readAll(length -> {});
        return true;
      }
      Lz78Text reader = new Lz78Text(in, null, Boundary.START);
      int at = 0;
      for (int count; at < text.length && (count = reader.read(text, at, text.length - at)) > 0; ) {
        at += count;
        Interrupts.check();
      }
      return at == text.length && reader.skip(1) == 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** Stops the threads, and gives back their memory. */
  @Override
  public void close() {
    isStopped = true;
    current = null;
    runner.close();
    memory.close();
  }
}
