package dev.lz78j.codec.trie;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.MemoryBudget;

/**
 * A trie that is walked byte by byte in a {@link NodeTable}, which is fastest while walks are
 * short. It numbers its nodes and lists them in a {@link Dictionary}, from which a larger table is
 * built, or a {@link ChunkTrie} that takes over.
 */
public final class ByteTrie implements Trie, AutoCloseable {
  /** Enough for the 640 phrases that a message of 1 KiB can have. */
  private static final int FIRST_SLOTS = 1 << 10;

  /** Up to here, growing fourfold saves more time than the memory is worth. */
  private static final int LARGE_SLOTS = 1 << 23;

  private static final int MAX_SLOTS = 1 << 30;

  /** A method that is called often is compiled sooner than one with a long loop. */
  private static final int REBUILD_STEP = 256;

  /** The most memory of a node while this or a chunk trie is built from the dictionary. */
  private static final int BUILDING_BYTES = ChunkTrie.PHRASE_BYTES + 6;

  private static final int SLOT_BYTES = Character.BYTES + Integer.BYTES;

  /** At this length, a phrase is found as fast in either trie. */
  private static final int EVEN_LENGTH = 24;

  /** Fewer bytes than this tell nothing about the rest of a text. */
  private static final long MIN_EVIDENCE = 1 << 19;

  /** Moving a node to a chunk trie takes as long as that saves on so many excess bytes. */
  private static final long EXCESS_PER_NODE = 16;

  /** So many walks go by before the numbers of their parents are looked up, all at once. */
  private static final int MAX_WALKS = 256;

  private static final int[] NONE = {};

  private final Dictionary dictionary;
  private final int capacity;
  private final MemoryBudget memory;
  private NodeTable table;
  private int slotCount = FIRST_SLOTS;

  /** The phrase of each node. */
  private int[] numbers;

  // For each walk of a row: its new node, that node's parent, and its end in the text.
  private int[] nodes = NONE;
  private int[] parents = NONE;
  private int[] ends = NONE;

  private double expectedGrowth;

  /** By how many bytes the walks have exceeded the even length of late. */
  private long excess;

  /** Takes the entries that {@code dictionary} has at the first {@link #prepare}. */
  public ByteTrie(int capacity, Dictionary dictionary, MemoryBudget budget)
      throws LimitExceededException {
    this.capacity = capacity;
    this.dictionary = dictionary;
    memory = budget.account("the dictionary");
    table = new NodeTable(slotCount, memory);
    numbers = memory.ints(table.nodeLimit());
    slotCount = dictionary.size() == 0 ? slotCount : 0;
  }

  /** Returns whether a trie of so many entries is worth trying to build in {@code memory}. */
  public static boolean fits(int entries, MemoryBudget memory) {
    return entries == 0
        || (long) BUILDING_BYTES * (entries + FIRST_SLOTS) <= memory.available() + memory.used();
  }

  @Override
  public void moveToRoot() {
    table.moveTo(NodeTable.ROOT);
    countWalks(1, 1);
  }

  @Override
  public int descend(byte[] text, int from, int to) {
    int end = table.descend(text, from, to);
    excess += end - from;
    return end;
  }

  @Override
  public int tailLength() {
    return 0;
  }

  @Override
  public int label() {
    return numbers[table.finger()];
  }

  @Override
  public void add(byte next, int label) {
    table.moveTo(table.add(table.finger(), next));
    numbers[table.finger()] = label;
  }

  @Override
  public void clear() {
    table.clear();
  }

  /**
   * Adds whole phrases of {@code text[from, to)} to the trie and to {@code out}, and returns where
   * the text goes on. The caller lists them in the dictionary.
   *
   * @param wanted the most phrases to find
   */
  public int addMany(byte[] text, int from, int to, int wanted, PhraseBatch out) {
    int most = Math.min(Math.min(wanted, MAX_WALKS), room());
    if (nodes.length < most) {
      nodes = new int[Math.min(MAX_WALKS, Math.max(most, 4 * nodes.length))];
      parents = new int[nodes.length];
      ends = new int[nodes.length];
    }
    int count = walk(text, from, to, most);
    for (int i = 0; i < count; i++) {
      numbers[nodes[i]] = size() + 1 + i;
    }
    for (int i = 0; i < count; i++) {
      parents[i] = numbers[parents[i]];
    }
    int start = from;
    for (int i = 0; i < count; i++) {
      out.add(parents[i], text[ends[i] - 1], ends[i] - start);
      start = ends[i];
    }
    countWalks(count, start - from);
    return start;
  }

  private int walk(byte[] text, int from, int to, int wanted) {
    int at = from;
    for (int i = 0; i < wanted; i++) {
      at = table.descend(text, at, to);
      if (at == to) {
        table.moveTo(NodeTable.ROOT);
        return i;
      }
      parents[i] = table.finger();
      nodes[i] = table.addLacking();
      ends[i] = ++at;
      if (table.isCrowded()) {
        return i + 1;
      }
    }
    return wanted;
  }

  /** Says that the text is likely to become so many times as long as it is. */
  public void expectGrowth(double factor) {
    expectedGrowth = factor;
  }

  /** Makes room for another walk. Returns false if it is time for a chunk trie instead. */
  public boolean prepare() throws LimitExceededException {
    boolean isOutgrown = excess > MIN_EVIDENCE + EXCESS_PER_NODE * size() && fits(size(), memory);
    return !table.isCrowded() && !isOutgrown && (room() > 0 || grow());
  }

  /** Gives back the memory of the table. The dictionary stays. */
  @Override
  public void close() {
    table.drop();
    numbers = NONE;
    memory.close();
  }

  /** Returns how many more nodes the table is good for. */
  private int room() {
    return maxSize(slotCount) - size();
  }

  private void countWalks(int walks, int bytes) {
    excess = Math.max(0, excess + bytes - (long) EVEN_LENGTH * walks);
  }

  private int size() {
    return dictionary.size();
  }

  private boolean grow() throws LimitExceededException {
    for (slotCount = Math.max(slotCount, FIRST_SLOTS); room() <= 0; ) {
      if (slotCount == MAX_SLOTS) {
        return false;
      }
      // Steps of four must arrive at LARGE_SLOTS and not leap over it, so the first is of two.
      boolean isMiddling = slotCount > FIRST_SLOTS && slotCount < LARGE_SLOTS;
      boolean isRoomy = memory.available() > 4L * SLOT_BYTES * slotCount;
      // A table that the text would outgrow is left out. Later phrases are longer, and so fewer.
      boolean isPassing =
          slotCount >= LARGE_SLOTS && slotCount < MAX_SLOTS / 2 && expectedGrowth > 2.4;
      slotCount *=
          (isMiddling || isPassing) && isRoomy && maxSize(2 * slotCount) < capacity ? 4 : 2;
    }
    return rebuild();
  }

  /** Returns false if the new table is crowded. */
  private boolean rebuild() throws LimitExceededException {
    close();
    table = new NodeTable(slotCount, memory);
    numbers = memory.ints(table.nodeLimit());
    try (MemoryBudget scratch = memory.account("the dictionary")) {
      int[] nodeOf = scratch.ints(size() + 1L);
      for (int i = 0; i < size(); i += REBUILD_STEP) {
        addAgain(nodeOf, i, Math.min(size(), i + REBUILD_STEP));
      }
    }
    return !table.isCrowded();
  }

  private void addAgain(int[] nodeOf, int from, int to) {
    for (int i = from; i < to && !table.isCrowded(); i++) {
      int node = table.add(nodeOf[dictionary.parent(i)], dictionary.lastByte(i));
      nodeOf[i + 1] = node;
      numbers[node] = i + 1;
    }
  }

  private int maxSize(int slots) {
    return Math.min(capacity, slots / 8 * 5);
  }
}
