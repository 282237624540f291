package dev.lz78j.codec.trie;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;

/**
 * The shape of a trie in a hash table of two bytes a slot, with a finger that marks the end of a
 * walk. A node is known by its slot, as in the Bonsai tree of Darragh, Cleary and Witten.
 *
 * <p>The first slot that a node tries follows from its last byte and its parent, and for each byte
 * one to one. So a slot need only hold that byte and the number of tries, and is still exact. Most
 * nodes take one try. The processor bets on that, finds the next slot without waiting for this one,
 * and has all the loads of a phrase under way at once.
 */
final class NodeTable {
  static final int ROOT = 0;

  /** Chance does not take a node further than this. Input that is crafted to can. */
  private static final int MAX_TRIES = 96;

  private static final int MIX = 0x9e37_79b1;
  private static final int ONE_TRY = 1 << Byte.SIZE;
  private static final char FREE = 0;

  /** No search looks for an entry without tries, so the root is nobody's child. */
  private static final char ROOT_ENTRY = 1;

  private char[] slots;
  private int finger = ROOT;
  private boolean isCrowded;

  // The node that the latest search lacked: the last slot that it tried, and its entry there.
  private int lackingSlot;
  private int lackingEntry;

  /** Creates a table of the root alone. The number of slots is a power of two. */
  NodeTable(int slotCount, MemoryBudget memory) throws LimitExceededException {
    slots = memory.chars(slotCount);
    slots[ROOT] = ROOT_ENTRY;
  }

  /** Returns a number above all nodes. */
  int nodeLimit() {
    return slots.length + 1;
  }

  /**
   * Returns whether a node has found all its slots taken. It is then known by a number past the
   * last slot, and walks can no longer be trusted.
   */
  boolean isCrowded() {
    return isCrowded;
  }

  int finger() {
    return finger;
  }

  void moveTo(int node) {
    finger = node;
  }

  /**
   * Walks down from the finger along {@code text[from, to)}, and returns the index of the first
   * byte that is not matched.
   */
  int descend(byte[] text, int from, int to) {
    char[] slots = this.slots;
    int mask = slots.length - 1;
    int node = finger;
    int at = from;
    for (; at < to; at++) {
      int next = text[at] & 0xff;
      int slot = home(node, next) & mask;
      for (int entry = ONE_TRY | next; slots[slot] != entry; entry += ONE_TRY) {
        if (isLastTry(slots[slot], entry)) {
          lackingSlot = slot;
          lackingEntry = entry;
          finger = node;
          return at;
        }
        slot = (slot + tries(entry)) & mask;
      }
      node = slot;
    }
    finger = node;
    return at;
  }

  /** Adds and returns the node that the latest walk lacked, and puts the finger on the root. */
  int addLacking() {
    finger = ROOT;
    return put(lackingSlot, lackingEntry);
  }

  /** Adds and returns a node that is known to be new. */
  int add(int parent, byte lastByte) {
    int mask = slots.length - 1;
    int slot = home(parent, lastByte & 0xff) & mask;
    int entry = ONE_TRY | (lastByte & 0xff);
    for (; !isLastTry(slots[slot], entry); entry += ONE_TRY) {
      slot = (slot + tries(entry)) & mask;
    }
    return put(slot, entry);
  }

  /** Removes all nodes but the root. */
  void clear() {
    Arrays.fill(slots, FREE);
    slots[ROOT] = ROOT_ENTRY;
    finger = ROOT;
    isCrowded = false;
  }

  /** Lets go of the slots, so that the heap need not hold them beside their successors. */
  void drop() {
    slots = new char[0];
  }

  private int put(int slot, int entry) {
    if (slots[slot] != FREE) {
      isCrowded = true;
      return slots.length;
    }
    slots[slot] = (char) entry;
    return slot;
  }

  static int home(int parent, int lastByte) {
    return (parent + lastByte) * MIX;
  }

  private static boolean isLastTry(char found, int entry) {
    return found == FREE || tries(entry) == MAX_TRIES;
  }

  private static int tries(int entry) {
    return entry >>> Byte.SIZE;
  }
}
