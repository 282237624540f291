package dev.lz78j.codec.phrase;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.support.MemoryBudget;
import org.jspecify.annotations.Nullable;

/**
 * A factorization between two phrases: all that one engine needs to go on where another stopped. It
 * has one owner at a time, who moves it along.
 */
public final class Checkpoint implements AutoCloseable {
  private final Scheme scheme;
  private final MemoryBudget memory;
  private final Dictionary dictionary;
  private final @Nullable LzwCodes codes;
  private final @Nullable SeenHashes hashes;
  private long position;
  private long expectedLength;
  private boolean endsUnfinished;

  /** Stands at the start of a text. */
  public Checkpoint(Scheme scheme, MemoryBudget budget) {
    this.scheme = scheme;
    memory = budget.account("the dictionary");
    dictionary = new Dictionary(memory);
    codes = scheme instanceof Scheme.Lzw lzw ? new LzwCodes(lzw) : null;
    hashes = scheme instanceof Scheme.Lzjd ? new SeenHashes(memory) : null;
  }

  /** Returns what is computed. */
  public Scheme scheme() {
    return scheme;
  }

  /** Returns the entries since the last restart. */
  public Dictionary dictionary() {
    return dictionary;
  }

  /** Returns the state of the codes, which only LZW has. */
  public LzwCodes codes() {
    return requireNonNull(codes);
  }

  /** Returns the hashes of the phrases so far, which only LZJD has. */
  public SeenHashes hashes() {
    return requireNonNull(hashes);
  }

  /** Returns where in the text the next phrase starts. */
  public long position() {
    return position;
  }

  /** Says that the dictionary is now the one at {@code position}. */
  public void moveTo(long position) {
    this.position = position;
  }

  /** Says whether the last LZ78 phrase of the text is in the dictionary already. */
  public void end(boolean isUnfinished) {
    endsUnfinished = isUnfinished;
  }

  /** After the last phrase, returns whether the text has ended inside an LZ78 phrase. */
  public boolean endsUnfinished() {
    return endsUnfinished;
  }

  /** Says about how long the whole text is, or with 0 that this is not known. */
  public void expect(long length) {
    expectedLength = length;
  }

  /** Returns that length, which only serves to size tables. */
  public long expectedLength() {
    return expectedLength;
  }

  /** Returns the bytes of memory that this holds. */
  public long footprint() {
    return memory.used();
  }

  @Override
  public void close() {
    dictionary.close();
    memory.close();
  }
}
