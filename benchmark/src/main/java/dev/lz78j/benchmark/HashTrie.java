package dev.lz78j.benchmark;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * The rival: LZ78 over a trie whose nodes are the rolling hashes of their phrases, in one
 * open-addressing table. The next slot depends on the text alone and not on what the last one held,
 * so the cache misses of a phrase overlap. It trusts the hash, keeps no phrase numbers, writes no
 * phrases, and uses no code of the product.
 */
public final class HashTrie {
  /** The dictionary limit of both sides, which is the command's default. */
  static final int DICTIONARY_LIMIT = 1 << 24;

  /** The hash of the empty phrase and the mark of a free slot. Every other hash is odd. */
  private static final long EMPTY = 0;

  private static final long MULTIPLIER = 0xd6e8_feb8_6659_fd93L;

  private final int limit;
  private long[] table = new long[1 << 16];
  private int size;
  private long node = EMPTY;

  // Two factorizations are compared by the number and a hash of their phrases.
  private long count;
  private long digest;

  private HashTrie(int limit) {
    this.limit = limit;
  }

  /** Prints the summary of the phrases of standard input. */
  public static void main(String[] args) throws IOException {
    System.out.print(factorize(new FileInputStream(FileDescriptor.in), DICTIONARY_LIMIT));
  }

  /** Summarizes the phrases of a text, with a dictionary that restarts after {@code limit}. */
  static String factorize(InputStream text, int limit) throws IOException {
    HashTrie trie = new HashTrie(limit);
    byte[] buffer = new byte[1 << 16];
    for (int length; (length = text.read(buffer)) >= 0; ) {
      for (int position = 0; position < length; ) {
        position = trie.walk(buffer, position, length);
      }
    }
    if (trie.node != EMPTY) {
      trie.emit(trie.node);
    }
    return trie.summary();
  }

  /** Summarizes the phrases that another program found, as {@link #factorize} does its own. */
  static String summarize(long[] pairs, int limit) {
    HashTrie trie = new HashTrie(limit);
    long[] hashes = new long[1 + Math.min(limit, pairs.length)];
    for (int i = 0; i < pairs.length; i++) {
      long hash = extend(hashes[(int) (pairs[i] >>> 8)], (byte) pairs[i]);
      hashes[1 + i % limit] = hash;
      trie.emit(hash);
    }
    return trie.summary();
  }

  /** Reads to the end of the phrase or of the bytes, and returns the position after it. */
  private int walk(byte[] bytes, int from, int to) {
    long[] slots = table;
    long hash = node;
    for (int i = from; i < to; i++) {
      hash = extend(hash, bytes[i]);
      int slot = find(slots, hash);
      if (slots[slot] == EMPTY) {
        add(slot, hash);
        node = EMPTY;
        return i + 1;
      }
    }
    node = hash;
    return to;
  }

  private void add(int slot, long hash) {
    table[slot] = hash;
    emit(hash);
    if (++size == limit) {
      Arrays.fill(table, EMPTY);
      size = 0;
    } else if (5L * size > 2L * table.length) {
      grow();
    }
  }

  /** Hashes keep their order in the table, so both tables are swept from start to end. */
  private void grow() {
    long[] larger = new long[2 * table.length];
    for (long hash : table) {
      if (hash != EMPTY) {
        larger[find(larger, hash)] = hash;
      }
    }
    table = larger;
  }

  private void emit(long hash) {
    count++;
    digest = Long.rotateLeft(digest ^ hash, 23) * MULTIPLIER;
  }

  /** Concatenates without {@code +}, whose first use would cost the process some milliseconds. */
  private String summary() {
    return String.join(" ", Long.toString(count), "phrases with hash", Long.toHexString(digest));
  }

  /** The rotation keeps it from being a polynomial, which the Thue-Morse word would defeat. */
  private static long extend(long hash, byte next) {
    return (Long.rotateLeft(hash, 29) + ((next & 0xff) + 1)) * MULTIPLIER | 1;
  }

  /** Returns the slot of {@code hash}, or the free one where it belongs. */
  private static int find(long[] table, long hash) {
    int mask = table.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (table[slot] != hash && table[slot] != EMPTY) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
