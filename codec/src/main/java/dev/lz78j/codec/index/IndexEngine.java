package dev.lz78j.codec.index;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Factorizes a parse without expanding it, and does the paper's doubling on the longest phrase.
 *
 * <p>When the side trie has cost as much as a rebuild would, q is doubled and the dictionary is
 * superimposed on the new suffix tree. So a few long phrases do not inflate the kernel, and the
 * time lost to either choice is within a constant factor of the time for the other.
 */
public abstract sealed class IndexEngine implements Factorizer, AutoCloseable
    permits Lz78Indexer, LzwIndexer {
  // What things cost, in steps of the side trie.
  static final int SIDE_STEPS_PER_PHRASE = 12;
  private static final int STEPS_PER_KERNEL_BYTE = 4;
  private static final int STEPS_PER_PHRASE = 8;

  final long textLength;
  final MemoryBudget memory;
  private final Parse parse;
  private final KernelEstimate estimate;
  private final int reserved;
  private final MemoryBudget indexMemory;
  private @Nullable PhraseIndex index;
  private @Nullable Kernel kernel;
  private int q;
  private int kernelSize;
  private boolean outOfRoom;

  /** The dictionary's entries, kept only if the parse is a prefix and a scanner will go on. */
  private @Nullable Dictionary entries;

  /** Where the next phrase starts. */
  long position;

  /** Where the dictionary was last empty, and the entries it has gained since. */
  private long restart;

  private int size;
  private boolean ended;

  IndexEngine(Parse parse, int reserved, MemoryBudget memory) {
    this.parse = parse;
    this.reserved = reserved;
    this.memory = memory;
    estimate = new KernelEstimate(parse);
    indexMemory = memory.account("the index engine");
    textLength = parse.length();
    ended = textLength == 0;
  }

  /** Indexes {@code parse} for q, a power of two from 8 on. A refusal leaves nothing reserved. */
  public static IndexEngine of(Parse parse, int q, Scheme scheme, MemoryBudget memory)
      throws IOException {
    IndexEngine engine =
        scheme instanceof Scheme.Lzw lzw
            ? new LzwIndexer(parse, lzw, memory)
            : new Lz78Indexer(parse, scheme.capacity(), memory);
    engine.build(q);
    return engine;
  }

  /** Treats the parse as a prefix: the phrase that meets its end is left to {@link #handOver}. */
  public final void expectMoreText() {
    entries = new Dictionary(memory);
  }

  @Override
  public final boolean next(PhraseBatch batch) throws IOException {
    batch.clear();
    while (!ended && batch.size() == 0) {
      Interrupts.check();
      if (doublingPays(requireNonNull(index))) {
        doubleQ();
      }
      PhraseIndex current = requireNonNull(index);
      long pause = current.sideSteps() + STEPS_PER_KERNEL_BYTE * (long) kernelSize;
      while (!ended && !batch.isFull() && current.sideSteps() <= pause) {
        ended = !factorizeOne(current, batch);
      }
    }
    return batch.size() > 0;
  }

  /** After the last batch of a prefix, returns a scanner that goes on from {@link #position()}. */
  public final Scanner handOver() throws IOException {
    drop();
    try (this) {
      return resume(requireNonNull(entries));
    }
  }

  @Override
  public final long position() {
    return position;
  }

  /** Returns the current kernel, until the dictionary is handed over. */
  public final Kernel kernel() {
    return requireNonNull(kernel);
  }

  /** Returns the current q. */
  public final int q() {
    return q;
  }

  /** Returns the size of the latest kernel. */
  public final int kernelSize() {
    return kernelSize;
  }

  /** Gives back the memory of the index and of the parse. */
  @Override
  public final void close() {
    drop();
    parse.close();
    if (entries != null) {
      entries.close();
    }
  }

  /** Finds the phrase at the position. Returns false if the match met the end of the parse. */
  abstract boolean factorizeOne(PhraseIndex index, PhraseBatch out) throws LimitExceededException;

  /** Adds entry {@code number}, from 0, again, and returns where the next phrase starts. */
  abstract long superimpose(PhraseIndex index, long start, int number)
      throws LimitExceededException;

  abstract Scanner resume(Dictionary dictionary) throws IOException;

  final boolean isPrefix() {
    return entries != null;
  }

  final int size() {
    return size;
  }

  /** Makes the last match and its next byte an entry. */
  final void addEntry(PhraseIndex index, int phrase) throws LimitExceededException {
    if (entries != null) {
      entries.add(index.phrase(), index.nextByte());
    }
    index.add(phrase);
    size++;
  }

  /** Empties the dictionary before the phrase at the position. */
  final void restart(PhraseIndex index) {
    if (entries != null) {
      entries.clear();
    }
    index.clear();
    restart = position;
    size = 0;
  }

  private boolean doublingPays(PhraseIndex index) {
    long cost = STEPS_PER_KERNEL_BYTE * estimate.size(2 * q) + STEPS_PER_PHRASE * (long) size;
    return !outOfRoom
        && index.sideSteps() > cost
        && estimate.canDouble(q, (memory.available() + indexMemory.used()) * 3 / 4);
  }

  private void doubleQ() throws IOException {
    try {
      build(2 * q);
    } catch (LimitExceededException e) {
      // The estimate was too hopeful. The q that fitted before gives the same phrases.
      outOfRoom = true;
      build(q);
    }
  }

  private void build(int newQ) throws IOException {
    drop();
    try {
      kernel = Kernel.of(parse, newQ, indexMemory);
      index = textLength == 0 ? null : superimposeOn(kernel);
    } catch (LimitExceededException e) {
      drop();
      throw e;
    }
    q = newQ;
    kernelSize = kernel.size();
  }

  /** The entries are the phrases since the restart, so their positions carry them over. */
  private PhraseIndex superimposeOn(Kernel kernel) throws IOException {
    PhraseIndex built = new PhraseIndex(kernel, reserved, indexMemory);
    long start = restart;
    for (int number = 0; number < size; number++) {
      Interrupts.check(number);
      start = superimpose(built, start, number);
    }
    return built;
  }

  private void drop() {
    index = null;
    kernel = null;
    indexMemory.close();
  }
}
