package dev.lz78j.codec.index;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Factorizes a parse without expanding it, and does the paper's doubling on the longest phrase. The
 * parse is a text or any stretch of one.
 *
 * <p>When the side trie has cost as much as a rebuild would, q is doubled and the dictionary is
 * superimposed on the new suffix tree. So a few long phrases do not inflate the kernel, and the
 * time lost to either choice is within a constant factor of the time for the other.
 *
 * <p>If more text follows, the engine moves its {@link Checkpoint} along. If not, it spares that
 * memory, and the checkpoint stays behind by {@link #unlisted} phrases.
 */
public abstract sealed class IndexEngine implements Factorizer
    permits Lz78Indexer, LzwIndexer, LzjdIndexer {
  /**
   * What an engine starts with.
   *
   * @param origin where in the text its parse starts: at or before the checkpoint
   * @param kernel that of the parse, for a q that is a power of two from 8 on
   * @param tree that of the beginning of the parse, if it was {@linkplain SuffixTree#begin begun}
   */
  public record Start(long origin, Kernel kernel, @Nullable SuffixTree tree) {}

  // What things cost, in steps of the side trie.
  static final int SIDE_STEPS_PER_PHRASE = 12;
  private static final int STEPS_PER_KERNEL_BYTE = 4;
  private static final int STEPS_PER_PHRASE = 4;

  final Checkpoint checkpoint;
  final long textLength;

  /** Where the parse starts in the whole text. All other positions here are within the parse. */
  long origin;

  /** Whether more text follows, to which the phrase that meets the end is left. */
  final boolean isFollowed;

  private final Parse parse;
  private final KernelEstimate estimate;
  private final int reserved;
  private final MemoryBudget memory;
  private @Nullable PhraseIndex index;
  private int q;
  private int kernelSize;
  private boolean outOfRoom;
  private @Nullable LimitExceededException refusal;

  /** Where the next phrase starts. */
  long position;

  /** The entries that the dictionary has gained since the checkpoint. */
  int unlisted;

  private boolean ended;

  IndexEngine(
      Parse parse, Checkpoint checkpoint, boolean isFollowed, int reserved, MemoryBudget budget) {
    this.parse = parse;
    this.checkpoint = checkpoint;
    this.isFollowed = isFollowed;
    this.reserved = reserved;
    estimate = new KernelEstimate(parse);
    memory = budget.account("the index engine");
    textLength = parse.length();
  }

  /**
   * Indexes a {@code parse} that reaches to the end of the text. A refusal leaves the checkpoint as
   * it was. Whatever the engine takes of {@code memory} goes back when its owner closes that.
   */
  public static IndexEngine toEnd(
      Parse parse, Start start, Checkpoint checkpoint, MemoryBudget memory) throws IOException {
    return of(parse, checkpoint, false, memory).start(start);
  }

  /** Does the same with a parse that more text follows. */
  public static IndexEngine followed(
      Parse parse, Start start, Checkpoint checkpoint, MemoryBudget memory) throws IOException {
    return of(parse, checkpoint, true, memory).start(start);
  }

  private static IndexEngine of(
      Parse parse, Checkpoint checkpoint, boolean isFollowed, MemoryBudget memory) {
    if (checkpoint.scheme() instanceof Scheme.Lzjd) {
      return new LzjdIndexer(parse, checkpoint, isFollowed, memory);
    }
    return checkpoint.scheme() instanceof Scheme.Lzw
        ? new LzwIndexer(parse, checkpoint, isFollowed, memory)
        : new Lz78Indexer(parse, checkpoint, isFollowed, memory);
  }

  private IndexEngine start(Start start) throws IOException {
    origin = start.origin();
    position = checkpoint.position() - origin;
    ended = position == textLength;
    begin();
    build(start.kernel(), start.tree());
    return this;
  }

  /** After a {@link LimitExceededException}, another engine can go on from the checkpoint. */
  @Override
  public final boolean next(PhraseBatch batch) throws IOException {
    batch.clear();
    try {
      while (!ended && refusal == null && batch.size() == 0) {
        fill(batch);
      }
    } catch (LimitExceededException e) {
      // The phrases before it count as given out.
      refusal = e;
    }
    if (batch.size() == 0 && refusal != null) {
      throw refusal;
    }
    return batch.size() > 0;
  }

  private void fill(PhraseBatch batch) throws IOException {
    Interrupts.check();
    if (doublingPays(requireNonNull(index))) {
      doubleQ();
    }
    PhraseIndex current = requireNonNull(index);
    long pause = current.sideSteps() + STEPS_PER_KERNEL_BYTE * (long) kernelSize;
    while (!ended && !batch.isFull() && current.sideSteps() <= pause) {
      ended = !factorizeSome(current, batch);
    }
  }

  @Override
  public final long position() {
    return origin + position;
  }

  /** Returns whether all phrases have been given out. */
  public final boolean hasEnded() {
    return ended && refusal == null;
  }

  /** Returns how many of the phrases after the checkpoint have been given out. */
  public final int unlisted() {
    return unlisted;
  }

  /** Returns the size of the latest kernel. */
  public final int kernelSize() {
    return kernelSize;
  }

  /** Returns the current q. */
  public final int q() {
    return q;
  }

  /** Finds a phrase or a few at the position. Returns false if a match met the end of the parse. */
  abstract boolean factorizeSome(PhraseIndex index, PhraseBatch out) throws LimitExceededException;

  /** Sets up what outlasts a change of q. */
  void begin() throws IOException {}

  /** Adds the unlisted entries to a new index. */
  void catchUp(PhraseIndex index) throws IOException {}

  /** Empties the dictionary before the phrase at the position. */
  final void restart(PhraseIndex index) {
    index.clear();
    checkpoint.dictionary().clear();
    checkpoint.moveTo(position());
    unlisted = 0;
  }

  /** Returns the number of entries. */
  final int size() {
    return checkpoint.dictionary().size() + unlisted;
  }

  private boolean doublingPays(PhraseIndex index) {
    long cost = STEPS_PER_KERNEL_BYTE * estimate.size(2 * q) + STEPS_PER_PHRASE * (long) size();
    return !outOfRoom
        && index.sideSteps() > cost
        && estimate.canDouble(q, Math.min(memory.available(), memory.spare()) + memory.used());
  }

  private void doubleQ() throws IOException {
    try {
      rebuild(2 * q);
    } catch (LimitExceededException e) {
      // The estimate was too hopeful. The q that fitted before gives the same phrases.
      outOfRoom = true;
      rebuild(q);
    }
  }

  private void rebuild(int newQ) throws IOException {
    index = null;
    memory.close();
    build(Kernel.of(parse, newQ, memory), null);
  }

  private void build(Kernel kernel, @Nullable SuffixTree begun) throws IOException {
    if (textLength > 0) {
      index = new PhraseIndex(kernel, reserved, begun, checkpoint, memory);
      catchUp(index);
    }
    q = kernel.q;
    kernelSize = kernel.size();
  }
}
