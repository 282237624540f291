package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.phrase.StoredPhrases;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Member;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Hands out the verified pairs of one member while they are the greedy phrases. They are as long as
 * no pair but the last repeats within a dictionary, since a phrase that could be longer would be in
 * it.
 */
abstract class GreedyPairs implements StoredPhrases {
  private final Member member;
  private final MemoryBudget memory;
  private final MemberFeed feed;
  private final Lz78Verifier verifier;

  /** A random seed keeps crafted input from crowding the table. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  /** The pairs of the current dictionary, each plus 1, by hash. */
  private long[] seen = {};

  private final long slots;

  /** The lengths of the block's phrases, of which those before {@code next} are handed out. */
  private final int[] lengths = new int[Lz78Format.PROVISIONAL];

  private int count;
  private int next;
  private long given;
  private long position;
  private int crc;
  private boolean isGreedy = true;
  private boolean isRepeat;

  /** Keeps the loads of a prefetch from being optimized away. */
  @SuppressWarnings("UnusedVariable")
  private long loaded;

  GreedyPairs(RandomBytes file, Member member, int dictionaryLimit, Input source)
      throws IOException {
    this.member = member;
    memory = source.memory().forSpeed("the check of the phrases");
    slots = slots(member, dictionaryLimit);
    verifier =
        new Lz78Verifier(MemberFeed.inputOver(file, source), memory, Boundary.START) {
          @Override
          void phrase(int index, int length) {
            lengths[count++] = length;
          }

          @Override
          public void trailer(long textLength, int textCrc) throws IOException {
            super.trailer(textLength, textCrc);
            crc = textCrc;
          }
        };
    feed = verifier.feed();
  }

  /** Returns whether the phrases of {@code member} can be those of {@code scheme}, and checked. */
  static boolean suit(Member member, int dictionaryLimit, Scheme scheme, MemoryBudget memory) {
    boolean restartsAlike =
        dictionaryLimit == scheme.capacity()
            || member.phrases() <= Math.min(dictionaryLimit, scheme.capacity());
    // A slot takes 8 bytes, and the verifier's record of a phrase less than two slots.
    return restartsAlike
        && slots(member, dictionaryLimit) < MemoryBudget.MAX_ARRAY
        && 24 * slots(member, dictionaryLimit) < memory.forSpeed("the check").available();
  }

  private static long slots(Member member, int dictionaryLimit) {
    return Math.min(member.phrases(), dictionaryLimit) * 3 / 2 + 2;
  }

  /** Deals with what follows the member, once all of it is verified. */
  abstract void finish() throws IOException;

  @Override
  public final boolean next(PhraseBatch batch) throws IOException {
    batch.clear();
    BlockParser parser = verifier.parser;
    while (isGreedy && next == count) {
      next = 0;
      count = 0;
      if (parser.lastMember() != null) {
        finish();
        return false;
      }
      isGreedy = feed();
    }
    int end = Math.min(count, next + batch.room());
    prefetch(parser, end);
    for (; next < end && isGreedy; next++) {
      isRepeat = !isNew(parser, next);
      isGreedy = !isRepeat || given == member.phrases() - 1;
      if (isGreedy) {
        batch.add(parser.parent(next), (byte) parser.lastByte(next), lengths[next]);
        position += lengths[next];
        given++;
      }
    }
    return batch.size() > 0;
  }

  @Override
  public final boolean endsUnfinished() {
    return isRepeat;
  }

  /** Returns false if there is no more memory to check with, so that an engine has to go on. */
  private boolean feed() throws IOException {
    try {
      seen = seen.length == 0 ? memory.longs(slots) : seen;
      return feed.feed();
    } catch (LimitExceededException e) {
      if (e.limit() != LimitExceededException.Limit.MEMORY) {
        throw e;
      }
      count = 0;
      return false;
    }
  }

  private void prefetch(BlockParser parser, int end) {
    long sum = 0;
    for (int i = next; i < end; i++) {
      sum += seen[home(key(parser, i))];
    }
    loaded = sum;
  }

  private boolean isNew(BlockParser parser, int index) {
    if (given > 0 && parser.number(index) == 1) {
      Arrays.fill(seen, 0);
    }
    long key = key(parser, index);
    int slot = home(key);
    for (; seen[slot] != 0; slot = slot + 1 == seen.length ? 0 : slot + 1) {
      if (seen[slot] == key) {
        return false;
      }
    }
    seen[slot] = key;
    return true;
  }

  private static long key(BlockParser parser, int index) {
    return ((long) parser.parent(index) << Byte.SIZE | parser.lastByte(index)) + 1;
  }

  private int home(long key) {
    long hash = key * multiplier;
    hash = (hash ^ hash >>> 32) * 0x9e37_79b9_7f4a_7c15L;
    return (int) (((hash >>> 32) * seen.length) >>> 32);
  }

  @Override
  public final long position() {
    return position;
  }

  @Override
  public final boolean isComplete() {
    return isGreedy;
  }

  @Override
  public final long textLength() {
    return member.length();
  }

  @Override
  public final int textCrc() {
    return crc;
  }

  /** Gives back the memory of the checks. */
  final void release() {
    seen = new long[0];
    memory.close();
  }
}
