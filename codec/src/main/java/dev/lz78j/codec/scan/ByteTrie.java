package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;
import java.util.function.IntUnaryOperator;

/**
 * A trie that is walked byte by byte in a {@link NodeTable}, which is fastest while walks are
 * short. It numbers its nodes and lists them in a {@link Dictionary}, from which a larger table is
 * built, or a {@link ChunkTrie} that takes over. Until the first {@link #relabel}, a node's number
 * is also its label.
 */
final class ByteTrie implements Trie {
  private static final int FIRST_SLOTS = 1 << 7;

  /** Up to here, growing fourfold saves more time than the memory is worth. */
  private static final int LARGE_SLOTS = 1 << 23;

  private static final int MAX_SLOTS = 1 << 30;

  /** A method that is called often is compiled sooner than one with a long loop. */
  private static final int REBUILD_STEP = 256;

  /** The memory of a node while a chunk trie is built from the dictionary. */
  private static final int HAND_OVER_BYTES = ChunkTrie.PHRASE_BYTES + 12;

  /** What its label adds to that, and its share of the twigs that grow until then. */
  private static final int LABELLED_BYTES = 16;

  /** At this length, a phrase is found as fast in either trie. */
  private static final int EVEN_LENGTH = 24;

  /** Fewer bytes than this tell nothing about the rest of a text. */
  private static final long MIN_EVIDENCE = 1 << 19;

  /** Moving a node to a chunk trie takes as long as that saves on so many excess bytes. */
  private static final long EXCESS_PER_NODE = 16;

  private static final int[] NONE = {};

  final Dictionary dictionary;
  private final int capacity;
  private final MemoryBudget memory;
  private final MemoryBudget tables;
  private NodeTable table;
  private int slotCount = FIRST_SLOTS;

  // By node.
  private int[] numbers;
  private int[] labels = NONE;

  /** The labels by number, while there is no table. */
  private int[] savedLabels = NONE;

  /** By how many bytes the walks have exceeded the even length of late. */
  private long excess;

  ByteTrie(int capacity, MemoryBudget budget) throws LimitExceededException {
    this.capacity = capacity;
    memory = budget.account("the dictionary");
    dictionary = new Dictionary(memory);
    tables = memory.account("the dictionary");
    table = new NodeTable(slotCount, tables);
    numbers = tables.ints(table.nodeLimit());
  }

  @Override
  public void moveToRoot() {
    table.moveTo(NodeTable.ROOT);
    countWalks(1, 1);
  }

  @Override
  public int descend(byte[] text, int from, int to) {
    // No walk starts in a crowded table. One that goes on there is at a node that it has added.
    int end = table.isCrowded() ? from : table.descend(text, from, to);
    excess += end - from;
    return end;
  }

  @Override
  public int tailLength() {
    return 0;
  }

  @Override
  public int label() {
    return (hasLabels() ? labels : numbers)[table.finger()];
  }

  @Override
  public boolean canRelabel() {
    // The twigs of a full table take about as much as its labels.
    return hasLabels() || 2L * Integer.BYTES * numbers.length <= memory.available();
  }

  @Override
  public void relabel(int label) throws LimitExceededException {
    if (!hasLabels()) {
      labels = tables.ints(numbers.length);
      System.arraycopy(numbers, 0, labels, 0, numbers.length);
    }
    labels[table.finger()] = label;
  }

  @Override
  public void add(byte next, int label) throws LimitExceededException {
    dictionary.add(numbers[table.finger()], next);
    table.moveTo(table.add(table.finger(), next));
    numbers[table.finger()] = size();
    if (hasLabels()) {
      labels[table.finger()] = label;
    }
  }

  @Override
  public void clear() {
    table.clear();
    dictionary.clear();
    tables.release((long) labels.length * Integer.BYTES);
    labels = NONE;
  }

  /** Makes room for another walk. Returns false if it is time to {@link #handOver} instead. */
  boolean prepare() {
    boolean isOutgrown = excess > MIN_EVIDENCE + EXCESS_PER_NODE * size() && fitsChunkTrie(size());
    return !table.isCrowded() && !isOutgrown && (room() > 0 || grow());
  }

  /** Moves all nodes to an empty {@code successor}. This object is not used again. */
  void handOver(ChunkTrie successor) throws IOException {
    try (memory) {
      dropTable();
      int[] saved = savedLabels;
      successor.load(dictionary, saved.length > 0 ? i -> saved[i] : IntUnaryOperator.identity());
    }
  }

  NodeTable table() {
    return table;
  }

  /** Returns how many more nodes the table is good for. */
  int room() {
    return maxSize(slotCount) - size();
  }

  /** Numbers and labels nodes that are new in the table, and not yet in the dictionary. */
  void number(int[] nodes, int count, int firstLabel) {
    int first = size() + 1;
    for (int i = 0; i < count; i++) {
      numbers[nodes[i]] = first + i;
    }
    for (int i = 0; i < count && hasLabels(); i++) {
      labels[nodes[i]] = firstLabel + i;
    }
  }

  /** Replaces nodes with their numbers, and puts their labels in {@code found}. */
  void lookUp(int[] nodes, int count, int[] found) {
    int[] source = hasLabels() ? labels : numbers;
    for (int i = 0; i < count; i++) {
      found[i] = source[nodes[i]];
      nodes[i] = numbers[nodes[i]];
    }
  }

  void countWalks(int walks, int bytes) {
    excess = Math.max(0, excess + bytes - (long) EVEN_LENGTH * walks);
  }

  private boolean hasLabels() {
    return labels.length > 0;
  }

  private int size() {
    return dictionary.size();
  }

  private boolean grow() {
    if (slotCount == MAX_SLOTS) {
      return false;
    }
    // With labels come twigs, which keep most phrases out of the table.
    boolean isFourfold =
        slotCount < LARGE_SLOTS && maxSize(2 * slotCount) < capacity && !hasLabels();
    slotCount *= isFourfold ? 4 : 2;
    // Short of memory, a chunk trie holds more. So unless nothing grows after this, one must fit.
    boolean isLast = maxSize(slotCount) == capacity && !hasLabels();
    try {
      return (isLast || fitsChunkTrie(maxSize(slotCount))) && rebuild();
    } catch (LimitExceededException e) {
      return false;
    }
  }

  /** Returns false if the new table is crowded. */
  private boolean rebuild() throws LimitExceededException {
    dropTable();
    dictionary.reserve(maxSize(slotCount));
    table = new NodeTable(slotCount, tables);
    numbers = tables.ints(table.nodeLimit());
    try (MemoryBudget scratch = memory.account("the dictionary")) {
      int[] nodeOf = scratch.ints(size() + 1L);
      for (int i = 0; i < size(); i += REBUILD_STEP) {
        addAgain(nodeOf, i, Math.min(size(), i + REBUILD_STEP));
      }
      if (table.isCrowded()) {
        return false;
      }
      if (savedLabels.length > 0) {
        restoreLabels(nodeOf);
      }
      return true;
    }
  }

  private void addAgain(int[] nodeOf, int from, int to) {
    for (int i = from; i < to && !table.isCrowded(); i++) {
      int node = table.add(nodeOf[dictionary.parent(i)], dictionary.lastByte(i));
      nodeOf[i + 1] = node;
      numbers[node] = i + 1;
    }
  }

  private void dropTable() throws LimitExceededException {
    if (hasLabels()) {
      saveLabels();
    }
    table.drop();
    numbers = NONE;
    labels = NONE;
    tables.close();
  }

  private void saveLabels() throws LimitExceededException {
    savedLabels = memory.ints(size() + 1L);
    for (int node = 0; node < numbers.length; node++) {
      if (table.holds(node)) {
        savedLabels[numbers[node]] = labels[node];
      }
    }
  }

  private void restoreLabels(int[] nodeOf) throws LimitExceededException {
    labels = tables.ints(numbers.length);
    for (int i = 0; i < nodeOf.length; i++) {
      labels[nodeOf[i]] = savedLabels[i];
    }
    memory.release((long) savedLabels.length * Integer.BYTES);
    savedLabels = NONE;
  }

  private boolean fitsChunkTrie(int size) {
    int nodeBytes = HAND_OVER_BYTES + (hasLabels() ? LABELLED_BYTES : 0);
    return (long) nodeBytes * size <= memory.available() + memory.used();
  }

  private int maxSize(int slots) {
    return Math.min(capacity, slots / 8 * 5);
  }
}
