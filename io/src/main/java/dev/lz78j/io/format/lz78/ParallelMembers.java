package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.Loan;
import dev.lz78j.io.Member;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.job.Runner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Reads runs of members of a file on several threads, and returns the results in order. It stops at
 * anything unusual: damage, zeros, a limit, too little memory, or the end. A single reader goes on
 * from there, so that text, errors and warnings do not depend on the threads.
 */
final class ParallelMembers implements AutoCloseable {
  /** Less is not worth a thread. */
  private static final long MIN_BYTES = 1 << 20;

  /** A larger member is not measured to its end, which would keep its reader waiting. */
  private static final long MAX_PHRASES = 1 << 25;

  private final RandomBytes file;
  private final Input source;
  private final boolean expands;
  private final MemberIndex index;
  private final Runner<MemberRun> runner;
  private final List<MemberRun> runs = new ArrayList<>();
  private final Queue<MemberRun> idle = new ArrayDeque<>();
  private Boundary started = Boundary.START;
  private boolean isStopped;

  // The run whose text is being read, where it starts, and how much has been read.
  private @Nullable MemberRun current;
  private Boundary done = Boundary.START;
  private int position;

  /** Decodes the text if it {@code expands}, and else only verifies it. */
  ParallelMembers(RandomBytes file, Input source, boolean expands) throws IOException {
    this.file = file;
    this.source = source;
    this.expands = expands;
    index = new MemberIndex(file, source, Boundary.START);
    runner = new Runner<>(source.job(), "a member", source.options().threads());
    isStopped = source.options().threads() == 1 || !source.options().concatenated();
  }

  /** Returns where a single reader has to go on. */
  Boundary done() {
    return done;
  }

  /** Returns how many bytes of the text behind {@link #done} have been read. */
  int position() {
    return position;
  }

  /** Reads from 1 to {@code length} bytes, or returns -1 if a single reader has to go on. */
  int read(byte[] target, int offset, int length) throws IOException {
    do {
      if (current != null && position < current.length) {
        int count = current.copy(position, target, offset, length);
        position += Math.max(0, count);
        return count;
      }
    } while (next());
    return -1;
  }

  /** Goes on to the next run, or returns false if a single reader has to. */
  boolean next() throws IOException {
    if (current != null) {
      done = current.end;
      position = 0;
      source.jumpTo(done.offset());
      idle.add(current);
      current = null;
    }
    startRuns();
    MemberRun run = runner.size() == 0 ? null : runner.take();
    if (run == null || !run.isSound) {
      return false;
    }
    current = run;
    startRuns();
    return true;
  }

  private void startRuns() throws IOException {
    while (!isStopped && runner.size() < source.options().threads()) {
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
    return next != null && next.length() <= source.options().maxLength() - next.textOffset();
  }

  private long size(Boundary end) {
    return end.offset() - started.offset();
  }

  private long length(Boundary end) {
    return expands ? end.textOffset() - started.textOffset() : 0;
  }

  /** Starts the run up to {@code end}, or returns false if there is no memory for it now. */
  private boolean start(Boundary end) throws IOException {
    if (idle.isEmpty()) {
      runs.add(new MemberRun());
      idle.add(runs.get(runs.size() - 1));
    }
    if (!idle.element().load(end)) {
      return false;
    }
    runner.add(idle.remove()::read);
    started = end;
    return true;
  }

  /** Stops the threads, and gives back their memory. */
  @Override
  public void close() {
    runner.close();
    runs.forEach(run -> run.loan.close());
    runs.clear();
  }

  /**
   * Consecutive members. It serves again for later ones, since fresh memory is slow to touch, and
   * loses all when that memory is needed elsewhere.
   */
  private final class MemberRun {
    final Loan loan = source.memory().borrow("a member", this::drop);
    Boundary end = Boundary.START;
    int size;
    int length;
    boolean isSound;

    // On loan. The members are empty once they are lost.
    byte[] members = {};
    byte[] text = {};
    @Nullable Lz78Decoder decoder;
    @Nullable Lz78Verifier verifier;

    private void drop() {
      members = new byte[0];
      text = members;
      decoder = null;
      verifier = null;
    }

    /** Reads the file for the thread, which would close it if it were stopped in a read. */
    boolean load(Boundary newEnd) throws IOException {
      loan.beginUse();
      try {
        end = newEnd;
        members = loan.memory().grow(members, size(end));
        text = loan.memory().grow(text, length(end));
        length = (int) length(end);
        size = file.stream(started.offset(), end.offset()).readNBytes(members, 0, (int) size(end));
        return true;
      } catch (LimitExceededException e) {
        loan.callIn();
        return false;
      } finally {
        loan.endUse();
      }
    }

    MemberRun read(Job part) {
      loan.beginUse();
      try {
        Input in = new Input(new ByteArrayInputStream(members, 0, size), null, part);
        isSound = members.length > 0 && (expands ? decode(in) : verify(in));
      } catch (IOException e) {
        isSound = false; // The single reader will say why, or needs less memory.
      } finally {
        loan.endUse();
      }
      return this;
    }

    /** Copies some of the text, or returns -1 if it is lost. */
    int copy(int from, byte[] target, int offset, int most) {
      loan.beginUse();
      try {
        if (members.length == 0) {
          return -1;
        }
        int count = Math.min(most, length - from);
        System.arraycopy(text, from, target, offset, count);
        return count;
      } finally {
        loan.endUse();
      }
    }

    private boolean decode(Input in) throws IOException {
      decoder = decoder == null ? new Lz78Decoder(source.options(), loan.memory()) : decoder;
      Lz78Text reader = new Lz78Text(in, null, Boundary.START, decoder);
      int at = 0;
      for (int count; at < length && (count = reader.read(text, at, length - at)) > 0; ) {
        at += count;
        Interrupts.check();
      }
      return at == length && reader.skip(1) == 0;
    }

    private boolean verify(Input in) throws IOException {
      verifier =
          verifier == null ? new Lz78Verifier(source, loan.memory(), Boundary.START) : verifier;
      Boundary soFar = new Boundary(0, 0, verifier.parser.boundary().textOffset());
      for (MemberFeed feed = new MemberFeed(in, null, soFar, verifier.parser); feed.feed(); ) {
        Interrupts.check();
      }
      return true;
    }
  }
}
