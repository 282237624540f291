package dev.lz78j.codec.trie;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * A hash table from a 96-bit key, which is a hash and its owner, to a number.
 *
 * <p>Beside each 16-byte slot stands one byte of its hash, its <em>tag</em>. The tags are a
 * seventeenth of the table, and are compared eight at a time. They alone answer a search that fails
 * and place an insertion, so only a search that succeeds waits for a slot.
 */
final class EdgeTable {
  /** The slot of a key that is absent. */
  static final int ABSENT = -1;

  /** The memory of one slot and its tag. */
  static final int SLOT_BYTES = 17;

  private static final int GROUP = Long.BYTES;
  private static final long LOW_BITS = 0x0101_0101_0101_0101L;
  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

  /**
   * Each tag, eight times over. It is 2 to 255, so a free or blocked slot never looks like a match,
   * not even through a borrow.
   */
  private static final long[] PATTERNS = new long[256];

  static {
    for (int i = 0; i < PATTERNS.length; i++) {
      PATTERNS[i] = Math.max(2, i) * LOW_BITS;
    }
  }

  /** Slots are in pages, so that growing needs no second table and no long free stretch of heap. */
  private static final int PAGE_BITS = 16;

  private static final int PAGE_SLOTS = 1 << PAGE_BITS;
  private static final int PAGE_GROUPS = PAGE_SLOTS / GROUP;

  /**
   * A page lacks its last group, whose tags are this. With its header it is then just under 1 MiB
   * and fills the regions of the garbage collector, where just over would waste half of them.
   */
  private static final long BLOCKED = LOW_BITS;

  private static final int PAGE_LONGS = 2 * (PAGE_SLOTS - GROUP);

  /** A smaller table grows fourfold. */
  private static final int LARGE_SLOTS = 1 << 21;

  private final MemoryBudget memory;
  private final long slotsWhenFull;

  /** The tags of each group of eight slots, which fills from the lowest byte on. Free is 0. */
  private long[] groups = {};

  private long[][] pages = {};

  /** While the table grows, the old pages that have been emptied. */
  private final ArrayDeque<long[]> spare = new ArrayDeque<>();

  private int size;
  private int threshold;

  /** Java has no prefetch instruction. A load serves, if its result goes somewhere. */
  @SuppressWarnings("UnusedVariable")
  private long loaded;

  EdgeTable(int maxSize, MemoryBudget memory) throws LimitExceededException {
    this.memory = memory;
    slotsWhenFull = slotsFor(maxSize);
    resize(Math.min(slotsWhenFull, 256));
  }

  /** Returns false if the tags show that no key has this hash. Touches no slot. */
  boolean mightContain(long hash) {
    long pattern = pattern(hash);
    for (int group = home(hash); ; group = next(group)) {
      long tags = groups[group];
      if (zeroBytes(tags ^ pattern) != 0) {
        return true;
      }
      if (hasRoom(tags)) {
        return false;
      }
    }
  }

  /** Brings many slots into the cache at once. */
  void prefetch(int[] slots, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += hashAt(slots[i]);
    }
    loaded = sum;
  }

  /** Returns the slot of a key, or {@link #ABSENT}. */
  int find(int owner, long hash) {
    long pattern = pattern(hash);
    for (int group = home(hash); ; group = next(group)) {
      long tags = groups[group];
      for (long hits = zeroBytes(tags ^ pattern); hits != 0; hits &= hits - 1) {
        int slot = firstHit(group, hits);
        if (holds(slot, owner, hash)) {
          return slot;
        }
      }
      if (hasRoom(tags)) {
        return ABSENT;
      }
    }
  }

  /** Adds a new key, for which there is {@link #room}, and returns its slot. */
  int put(int owner, long hash, int value) {
    int slot = claim(hash);
    long[] page = pages[slot >>> PAGE_BITS];
    page[indexInPage(slot)] = hash;
    page[indexInPage(slot) + 1] = pack(owner, value);
    size++;
    return slot;
  }

  /** Returns how many more keys fit before {@link #grow} has to be called. */
  int room() {
    return threshold - size;
  }

  long hashAt(int slot) {
    return pages[slot >>> PAGE_BITS][indexInPage(slot)];
  }

  int ownerAt(int slot) {
    return (int) (pages[slot >>> PAGE_BITS][indexInPage(slot) + 1] >>> 32);
  }

  int valueAt(int slot) {
    return (int) pages[slot >>> PAGE_BITS][indexInPage(slot) + 1];
  }

  /** Grows now, so that it will not before it has {@code expected} keys. */
  void makeRoom(int expected) throws LimitExceededException {
    // The usual steps leave room for more, which a large table or a tight budget cannot afford.
    boolean isRoomy = memory.available() > 8 * SLOT_BYTES * slotsFor(expected);
    while (isRoomy && expected > threshold && GROUP * groups.length < LARGE_SLOTS) {
      grow();
    }
    if (expected > threshold) {
      resize(slotsFor(expected));
    }
  }

  void clear() {
    if (size > 0) {
      Arrays.fill(groups, 0);
      blockMissingGroups();
      size = 0;
    }
  }

  /** Makes {@link #room}. Slots may move. */
  void grow() throws LimitExceededException {
    long slots = (long) GROUP * groups.length;
    // A small last step would move the most keys for the least gain, so it is taken with this one.
    int factor = slots < LARGE_SLOTS || 3 * slots >= slotsWhenFull ? 4 : 2;
    long wanted = Math.min(slots * factor, MemoryBudget.MAX_ARRAY - PAGE_SLOTS);
    // Short of memory, leave a share for others; with none to take, fill the table up instead.
    long share = memory.available() * 3 / 4;
    long affordable = slots + (share - movingBytes(slots)) / SLOT_BYTES;
    long target = Math.min(Math.min(wanted, slotsWhenFull), affordable);
    int brim = (int) (slots - slots / 12 - 1);
    if (target < slots + slots / 8 && threshold < brim) {
      threshold = brim;
    } else {
      resize(Math.max(target, slots + slots / 8));
    }
  }

  private boolean holds(int slot, int owner, long hash) {
    return hashAt(slot) == hash && ownerAt(slot) == owner;
  }

  /** Sets the tag of a new key, and returns its slot. */
  private int claim(long hash) {
    for (int group = home(hash); ; group = next(group)) {
      long tags = groups[group];
      if (hasRoom(tags)) {
        int used = used(tags);
        groups[group] = tags | (pattern(hash) & 0xff) << (8 * used);
        return GROUP * group + used;
      }
    }
  }

  /** Slots keep their order, so old pages are read, and then reused, from first to last. */
  private void resize(long wantedSlots) throws LimitExceededException {
    long unit = wantedSlots < PAGE_SLOTS ? GROUP : PAGE_SLOTS;
    long slots = (wantedSlots + unit - 1) / unit * unit;
    long[] oldGroups = groups;
    long[][] oldPages = pages;
    groups = memory.longs(slots / GROUP);
    pages = new long[(int) ((slots + PAGE_SLOTS - 1) >>> PAGE_BITS)][];
    blockMissingGroups();
    threshold = Math.max((int) (slots * 3 / 4), size + 1);
    for (int page = 0; page < oldPages.length; page++) {
      move(oldPages[page], oldGroups, page * PAGE_GROUPS);
      if (oldPages[page].length == PAGE_LONGS) {
        spare.push(oldPages[page]);
      } else {
        memory.release((long) oldPages[page].length * Long.BYTES);
      }
    }
    for (int page = 0; page < pages.length; page++) {
      provide(page);
    }
    memory.release((long) oldGroups.length * Long.BYTES);
    memory.release((long) spare.size() * PAGE_LONGS * Long.BYTES);
    spare.clear();
  }

  private void move(long[] oldPage, long[] oldGroups, int firstGroup)
      throws LimitExceededException {
    for (int start = 0, group = firstGroup; start < oldPage.length; start += 2 * GROUP, group++) {
      for (int at = start, end = start + 2 * used(oldGroups[group]); at < end; at += 2) {
        int slot = claim(oldPage[at]);
        long[] page = provide(slot >>> PAGE_BITS);
        page[indexInPage(slot)] = oldPage[at];
        page[indexInPage(slot) + 1] = oldPage[at + 1];
      }
    }
  }

  private long[] provide(int page) throws LimitExceededException {
    if (pages[page] == null) {
      long longs = 2L * GROUP * groups.length;
      pages[page] = spare.isEmpty() ? memory.longs(Math.min(longs, PAGE_LONGS)) : spare.pop();
    }
    return pages[page];
  }

  private void blockMissingGroups() {
    for (int page = 1; page <= groups.length / PAGE_GROUPS; page++) {
      groups[page * PAGE_GROUPS - 1] = BLOCKED;
    }
  }

  /** Returns what a move needs beyond the new table: old tags, an old page, and rounding up. */
  private static long movingBytes(long slots) {
    return slots + 2 * SLOT_BYTES * Math.min(slots, PAGE_SLOTS);
  }

  private static long slotsFor(int size) {
    return size * 4L / 3 + 2 * GROUP;
  }

  private int home(long hash) {
    return (int) (((hash >>> 32) * groups.length) >>> 32);
  }

  private int next(int group) {
    return group + 1 == groups.length ? 0 : group + 1;
  }

  private static long pattern(long hash) {
    return PATTERNS[(int) (hash >>> 32) & 0xff];
  }

  private static long pack(int owner, int value) {
    return (long) owner << 32 | Integer.toUnsignedLong(value);
  }

  private static int indexInPage(int slot) {
    return 2 * (slot & (PAGE_SLOTS - 1));
  }

  private static int firstHit(int group, long hits) {
    return GROUP * group + (Long.numberOfTrailingZeros(hits) >>> 3);
  }

  private static int used(long tags) {
    return GROUP - (Long.numberOfLeadingZeros(tags) >>> 3);
  }

  private static boolean hasRoom(long tags) {
    return tags >>> 56 == 0;
  }

  /** Flags each byte that is 0, and through the borrow maybe a byte that is 1 above it. */
  private static long zeroBytes(long word) {
    return (word - LOW_BITS) & ~word & HIGH_BITS;
  }
}
