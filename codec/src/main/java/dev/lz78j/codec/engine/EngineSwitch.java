package dev.lz78j.codec.engine;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.index.IndexEngine;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Passes a text from engine to engine. It is in one of three states.
 *
 * <ol>
 *   <li>The scanner runs, while a {@link RepeatMonitor} watches for repeats.
 *   <li>The scanner waits, while the repeat finder reads a {@link Segment} ahead.
 *   <li>The index engine does as much of that segment as pays. The rest is put back.
 * </ol>
 *
 * <p>What they hand over is a {@link Checkpoint}. A segment needs no text from before it, so a
 * stream of any length takes bounded memory. A read of the text may return 0, which means no more
 * for now.
 */
final class EngineSwitch implements AutoCloseable {
  /** The q of a kernel that only serves as a text. */
  private static final int TEXT_Q = 32;

  private static final int MEAN_OVER_PHRASES = 8192;

  private final Request job;
  private final PushbackText text;
  private final RepeatMonitor monitor;
  private final Checkpoint checkpoint;
  private final boolean isForced;

  private @Nullable Scanner scanner;
  private @Nullable Segment segment;
  private @Nullable IndexEngine index;

  /** The parse that is being indexed, and whether the finder is to go on behind it. */
  private @Nullable Parse indexed;

  private boolean staysRepetitive;

  /** How many bytes of the segment the waiting scanner has taken already. */
  private int taken;

  /** How many of the scanner's next phrases the index engine has given out already. */
  private long repeated;

  private boolean isBegun;
  private boolean isEnded;
  private long position;
  private double phraseLength = Planner.BASE_PHRASE_LENGTH;

  // What became of the text.
  private long indexedLength;
  private long kernelSize;
  private @Nullable String setback;

  EngineSwitch(Request job, TextSource source) {
    this.job = job;
    text = new PushbackText(source);
    monitor = new RepeatMonitor(text, job);
    checkpoint = new Checkpoint(job.scheme(), job.memory());
    isForced = job.engine() == Engine.INDEX;
    isBegun = job.prefix() == null;
  }

  /**
   * Starts with the index engine on the parse of the whole text, and returns its first kernel.
   * After a refusal, this can only be closed.
   */
  Kernel indexWhole(Parse parse, int q) throws IOException {
    if (job.prefix() != null) {
      try (MemoryBudget memory = job.memory().account("the kernel")) {
        begin(Kernel.of(parse, TEXT_Q, memory).text());
      }
    }
    index = IndexEngine.of(parse, 0, q, checkpoint, false, job.memory());
    indexed = parse;
    return index.kernel();
  }

  /** Finds the next phrases. Returns false at the end of the text, and if a read returned 0. */
  boolean next(PhraseBatch batch) throws IOException {
    batch.clear();
    if (!isBegun) {
      text.putBack(begin(text));
    }
    boolean hasText = true;
    // What is found goes out before more is read, since reading may block.
    while (hasText && !isEnded && batch.size() == 0) {
      if (index != null) {
        runIndex(index, batch);
      } else if (segment != null) {
        hasText = findRepeats(segment);
      } else if (scanner != null) {
        hasText = runScanner(scanner, batch);
      } else if (isForced) {
        beginSegment();
      } else {
        beginScan();
      }
    }
    return batch.size() > 0;
  }

  /** Ends the segment that is being read ahead, and returns whether there was one. */
  boolean catchUp() throws IOException {
    if (segment == null) {
      return false;
    }
    endSegment(segment, false, false);
    return true;
  }

  /** Once it has caught up, appends the phrase that would be the last if the text ended here. */
  void addLastPhrase(PhraseBatch batch) {
    requireNonNull(scanner).addLastPhrase(batch);
  }

  /** After the last code of LZW, appends those that let the codes of another text follow. */
  void addClear(PhraseBatch batch) {
    checkpoint.codes().clearAfterLast(batch);
  }

  long position() {
    return position;
  }

  /** Tells how the text was done. If all of it one way, that was for the reason {@code planned}. */
  Outcome outcome(String planned, boolean isPlannedIndex, long length) {
    boolean isIndex = isForced || indexedLength > length / 2 || (isPlannedIndex && setback == null);
    String reason = setback != null ? setback : planned;
    if (indexedLength > 0 && !isPlannedIndex && !isForced) {
      reason =
          "the repeat finder made a kernel of "
              + kernelSize
              + " bytes, and the index engine did "
              + indexedLength
              + " of the "
              + length
              + " bytes of text";
    }
    return new Outcome(isIndex ? Engine.INDEX : Engine.SCAN, kernelSize, reason);
  }

  /** Moves the checkpoint behind the prefix, if any, and returns what was read beyond it. */
  private byte[] begin(TextSource start) throws IOException {
    isBegun = true;
    Prefix prefix = job.prefix();
    byte[] rest = prefix == null ? new byte[0] : prefix.continueWith(start, checkpoint);
    position = checkpoint.position();
    return rest;
  }

  private void beginScan() throws LimitExceededException {
    scanner = Scanner.of(checkpoint, job.memory());
    monitor.moveTo(checkpoint.position());
  }

  private boolean runScanner(Scanner running, PhraseBatch batch) throws IOException {
    if (running.scan(batch) || batch.size() > 0) {
      updatePhraseLength(running.position() - position, batch.size());
      position = running.position();
      repeated -= repeated == 0 ? 0 : batch.dropFirst(repeated);
      return true;
    }
    Interrupts.check();
    if (monitor.seesRepeats(checkpoint.dictionary().size(), phraseLength) && running.canStop()) {
      byte[] unfinished = running.stop();
      text.putBack(unfinished);
      taken = unfinished.length;
      beginSegment();
      return true;
    }
    int count = running.accept(monitor);
    if (count < 0) {
      running.addLastPhrase(batch);
      isEnded = true;
    }
    return count != 0;
  }

  /** Moves the running mean towards a batch, by more the more phrases it has. */
  private void updatePhraseLength(long bytes, int phrases) {
    phraseLength += (Math.max(0, bytes) - phrases * phraseLength) / MEAN_OVER_PHRASES;
  }

  private void beginSegment() throws IOException {
    monitor.close();
    try {
      segment = new Segment(job, checkpoint, phraseLength, monitor.patience());
    } catch (LimitExceededException e) {
      giveUp(e, 0);
      resumeScan();
    }
  }

  /** Lets a waiting scanner go on, once all the text from the checkpoint on has been put back. */
  private void resumeScan() throws IOException {
    if (scanner != null) {
      text.skip(taken);
    }
  }

  private boolean findRepeats(Segment growing) throws IOException {
    Interrupts.check();
    int count = growing.accept(text);
    if (count < 0 || growing.isOver()) {
      endSegment(growing, count < 0, !growing.hasFaded());
    }
    return count != 0;
  }

  /** Starts the index engine on the part of a segment that pays, and puts back the rest. */
  private void endSegment(Segment whole, boolean isLast, boolean mayGoOn) throws IOException {
    segment = null;
    byte[] unparsed = whole.finish();
    text.putBack(unparsed);
    boolean endsText = isLast && unparsed.length == 0;
    long length = whole.lengthToIndex(endsText);
    Parse parse = whole.parse;
    boolean isAll = length == parse.length();
    staysRepetitive = mayGoOn && isAll;
    monitor.rest(checkpoint.position(), parse.length(), length == 0);
    if (length == 0 && !isForced) {
      putBack(parse, 0);
      resumeScan();
      setback = "the repeat finder saw too few long repeats to pay for an index";
      whole.close();
      return;
    }
    closeScanner();
    if (!isAll) {
      putBack(parse, length);
    }
    indexed = parse;
    try {
      int q = whole.cutTo(length);
      index = IndexEngine.of(parse, q, checkpoint, !(endsText && isAll), job.memory());
    } catch (LimitExceededException e) {
      giveUp(e, length);
      endIndex(checkpoint.position(), checkpoint.position());
    }
  }

  private void runIndex(IndexEngine running, PhraseBatch batch) throws IOException {
    try {
      if (running.isFollowed() && !isForced && !canHandBack(running)) {
        setback = "the dictionary grew too large to pass between the engines";
        staysRepetitive = false;
      } else if (running.next(batch)) {
        indexedLength += running.position() - position;
        position = running.position();
        kernelSize = Math.max(kernelSize, running.kernelSize());
        return;
      } else {
        isEnded = !running.isFollowed();
        requireProgress(running);
      }
    } catch (LimitExceededException e) {
      giveUp(e, requireNonNull(indexed).length());
      // The phrases are the same for both engines, so going back repeats those given out.
      repeated = running.unlisted();
    }
    running.close();
    index = null;
    endIndex(running.origin(), checkpoint.position());
  }

  /** A forced index cannot fall back to the scanner for a phrase that is longer than a segment. */
  private void requireProgress(IndexEngine running) throws LimitExceededException {
    if (isForced && !isEnded && running.position() == running.origin()) {
      throw job.memory().account("the index engine").limitReached();
    }
  }

  private boolean canHandBack(IndexEngine running) {
    Dictionary dictionary = checkpoint.dictionary();
    long memory = job.memory().available() + running.footprint() + dictionary.footprint();
    return RepeatMonitor.canAfford(dictionary.size(), memory);
  }

  private void giveUp(LimitExceededException refusal, long tried) throws LimitExceededException {
    if (isForced) {
      throw refusal;
    }
    setback = "the index engine ran out of memory";
    staysRepetitive = false;
    monitor.rest(checkpoint.position(), tried, true);
  }

  /** Leaves the indexed parse, which starts at {@code origin}, from {@code next} on to others. */
  private void endIndex(long origin, long next) throws IOException {
    try (Parse parse = requireNonNull(indexed)) {
      if (!isEnded) {
        putBack(parse, next - origin);
      }
    }
    indexed = null;
    if (staysRepetitive && !isEnded) {
      beginSegment();
    }
  }

  /** Puts back the text of {@code parse} from position {@code from} on. */
  private void putBack(Parse parse, long from) throws IOException {
    MemoryBudget memory = job.memory().account("the kernel");
    TextSource rest = Kernel.of(parse, TEXT_Q, memory).text();
    rest.skip(from);
    text.putBack(rest, memory);
  }

  private void closeScanner() {
    if (scanner != null) {
      scanner.close();
      scanner = null;
    }
  }

  /** Lets go of the engines. */
  @Override
  public void close() {
    closeScanner();
    checkpoint.dictionary().close();
    index = null;
    segment = null;
    indexed = null;
    isEnded = true;
  }
}
