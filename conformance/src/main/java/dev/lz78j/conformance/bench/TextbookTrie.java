package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * LZ78 as a good engineer writes it: the trie's edges in one open-addressing table, keyed by parent
 * and byte. Key and child share a word and the table is at most half full, so a byte of text costs
 * about one cache miss.
 */
final class TextbookTrie {
  private static final int CHILD_BITS = 28;
  private static final int CHILD_MASK = (1 << CHILD_BITS) - 1;

  private final int limit;
  private final PairDigest digest = new PairDigest();
  private long[] table = new long[1 << 16];
  private int size;
  private int node;

  /** The edge that led to {@link #node}. */
  private long edge;

  private TextbookTrie(int limit) {
    this.limit = limit;
  }

  /** Factorizes a text with a dictionary of {@code limit} phrases, which is less than 2^28. */
  static PairDigest factorize(InputStream text, int limit) throws IOException {
    TextbookTrie trie = new TextbookTrie(limit);
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = text.read(buffer)) >= 0; ) {
      trie.accept(buffer, count);
    }
    if (trie.node != 0) {
      trie.digest.add(trie.edge);
    }
    return trie.digest;
  }

  private void accept(byte[] bytes, int count) {
    int current = node;
    long key = edge;
    for (int i = 0; i < count; i++) {
      key = (long) current << 8 | (bytes[i] & 0xff);
      int slot = find(table, key);
      current = (int) table[slot] & CHILD_MASK;
      if (current == 0) {
        add(slot, key);
      }
    }
    node = current;
    edge = key;
  }

  private void add(int slot, long key) {
    digest.add(key);
    table[slot] = key << CHILD_BITS | ++size;
    if (size == limit) {
      Arrays.fill(table, 0);
      size = 0;
    } else if (2 * size > table.length) {
      long[] larger = new long[2 * table.length];
      for (long entry : table) {
        if (entry != 0) {
          larger[find(larger, entry >>> CHILD_BITS)] = entry;
        }
      }
      table = larger;
    }
  }

  /** Returns the slot of {@code key}, or the empty one where it belongs. */
  private static int find(long[] table, long key) {
    int mask = table.length - 1;
    int slot = (int) ((key * 0x9e37_79b9_7f4a_7c15L) >>> Long.numberOfLeadingZeros(mask));
    while (table[slot] != 0 && table[slot] >>> CHILD_BITS != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
