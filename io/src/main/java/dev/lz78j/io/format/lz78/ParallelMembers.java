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
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Optional;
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

  /** A larger member is not measured to its end, which would keep its reader waiting. */
  private static final long MAX_PHRASES = 1 << 27;

  private final RandomBytes file;
  private final Input job;
  private final boolean expands;
  private final MemberIndex index;
  private final MemoryBudget memory;
  private final Runner<Optional<Run>> runner;
  private final Queue<Run> idle = new ArrayDeque<>();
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

  /**
   * Returns the text of the next run, or null. It is empty if only verified, and valid until the
   * next call.
   */
  @Nullable ByteBuffer next() throws IOException {
    if (current != null) {
      idle.add(current);
      current = null;
    }
    startRuns();
    Run run = runner.size() == 0 ? null : runner.take().orElse(null);
    if (run == null) {
      close();
      return null;
    }
    current = run;
    done = run.end;
    job.jumpTo(done.offset());
    startRuns();
    return ByteBuffer.wrap(run.text, 0, run.length);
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
    Run run = idle.isEmpty() ? new Run() : idle.remove();
    try {
      run.load(end);
    } catch (LimitExceededException e) {
      run.own.close();
      return false;
    }
    runner.add(part -> run.read(part) ? Optional.of(run) : Optional.empty());
    started = end;
    return true;
  }

  /** Stops the threads, and gives back their memory. */
  @Override
  public void close() {
    isStopped = true;
    current = null;
    idle.clear();
    runner.close();
    memory.close();
  }

  /** Consecutive members. It serves again for later ones, since fresh memory is slow to touch. */
  private final class Run {
    final MemoryBudget own = memory.account("a member");
    byte[] members = {};
    int size;
    byte[] text = {};
    int length;
    Boundary end = Boundary.START;
    @Nullable Lz78Decoder decoder;
    @Nullable Lz78Verifier verifier;

    /** Reads the file for the thread, which would close it if it were stopped in a read. */
    void load(Boundary newEnd) throws IOException {
      end = newEnd;
      members = own.grow(members, size(end));
      text = own.grow(text, length(end));
      length = (int) length(end);
      size = file.stream(started.offset(), end.offset()).readNBytes(members, 0, (int) size(end));
    }

    /** Returns whether all went well. If not, the single reader says why, or needs less memory. */
    boolean read(Job part) {
      Input in = new Input(new ByteArrayInputStream(members, 0, size), null, part);
      try {
        return expands ? decode(in) : verify(in);
      } catch (IOException e) {
        return false;
      }
    }

    private boolean decode(Input in) throws IOException {
      decoder = decoder == null ? new Lz78Decoder(job.options(), own) : decoder;
      Lz78Text reader = new Lz78Text(in, null, Boundary.START, decoder);
      int at = 0;
      for (int count; at < length && (count = reader.read(text, at, length - at)) > 0; ) {
        at += count;
        Interrupts.check();
      }
      return at == length && reader.skip(1) == 0;
    }

    private boolean verify(Input in) throws IOException {
      verifier = verifier == null ? new Lz78Verifier(job, own, Boundary.START) : verifier;
      Boundary soFar = new Boundary(0, 0, verifier.parser.boundary().textOffset());
      for (MemberFeed feed = new MemberFeed(in, null, soFar, verifier.parser); feed.feed(); ) {
        Interrupts.check();
      }
      return true;
    }
  }
}
