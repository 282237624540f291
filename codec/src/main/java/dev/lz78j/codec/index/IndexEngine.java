package dev.lz78j.codec.index;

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
public abstract sealed class IndexEngine implements Factorizer permits Lz78Indexer, LzwIndexer {
  // What things cost, in steps of the side trie.
  static final int SIDE_STEPS_PER_PHRASE = 12;
  private static final int STEPS_PER_KERNEL_BYTE = 4;
  private static final int STEPS_PER_PHRASE = 8;

  final long textLength;
  final MemoryBudget memory;
  private final Parse parse;
  private final KernelEstimate estimate;
  private final int reserved;
  private @Nullable Kernel kernel;
  private @Nullable PhraseIndex index;
  private int q;
  private int kernelSize;

  /** The dictionary's entries, kept only if the parse is a prefix and a scanner will go on. */
  private @Nullable Dictionary entries;

  /** Where the next phrase starts. */
  long position;

  /** Where the dictionary was last empty, and the entries it has gained since. */
  private long restart;

  private int size;
  private boolean ended;

  IndexEngine(Parse parse, Kernel kernel, int reserved, MemoryBudget memory) {
    this.parse = parse;
    this.kernel = kernel;
    this.reserved = reserved;
    this.memory = memory;
    estimate = new KernelEstimate(parse);
    textLength = parse.length();
    q = kernel.q;
    kernelSize = kernel.size();
    ended = textLength == 0;
  }

  /** Returns an engine that starts with {@code kernel}, a kernel of {@code parse}, and owns it. */
  public static IndexEngine of(Parse parse, Kernel kernel, Scheme scheme, MemoryBudget memory) {
    return scheme instanceof Scheme.Lzw lzw
        ? new LzwIndexer(parse, kernel, lzw, memory)
        : new Lz78Indexer(parse, kernel, scheme.capacity(), memory);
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
      if (index != null && doublingPays(index)) {
        drop();
        q *= 2;
      }
      PhraseIndex current = index == null ? build() : index;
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
    try (Dictionary dictionary = entries) {
      if (dictionary == null) {
        throw new IllegalStateException("no more text was expected");
      }
      return resume(dictionary);
    }
  }

  @Override
  public final long position() {
    return position;
  }

  /** Returns the current q. */
  public final int q() {
    return q;
  }

  /** Returns the size of the latest kernel. */
  public final int kernelSize() {
    return kernelSize;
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
    return index.sideSteps() > cost
        && estimate.canDouble(q, (memory.available() + index.footprint()) * 3 / 4);
  }

  private PhraseIndex build() throws IOException {
    kernel = kernel == null ? Kernel.of(parse, q, memory) : kernel;
    kernelSize = kernel.size();
    PhraseIndex built = new PhraseIndex(kernel, reserved, memory);
    // The entries are the phrases since the restart, so their positions carry them over.
    long start = restart;
    for (int number = 0; number < size; number++) {
      Interrupts.check(number);
      start = superimpose(built, start, number);
    }
    index = built;
    return built;
  }

  private void drop() {
    if (index != null) {
      index.close();
      index = null;
    }
    if (kernel != null) {
      kernel.close();
      kernel = null;
    }
  }
}
