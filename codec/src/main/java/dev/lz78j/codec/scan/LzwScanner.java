package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.trie.ChunkTrie;
import java.util.Arrays;

/**
 * Scans for LZW codes. Their table fits the cache and their phrases are short, so it steps by
 * single bytes. As in {@link ChunkTrie}, an entry's place follows from a hash of its bytes, which
 * lets the processor run ahead of the loads, and its key is exact.
 */
final class LzwScanner extends Scanner {
  private static final int NONE = -1;

  /** Slots for each code. In a sparse table the first probe nearly always decides. */
  private static final int SPARSENESS = 4;

  /** The first table is dense instead, and holds the codes of a message of 1 KiB. */
  private static final int FIRST_CODES = LzwCodes.FIRST + (1 << 10);

  private final LzwCodes codes;

  /** For each code, 256 times the code that it extends plus the byte that it adds. */
  private int[] keys;

  /** Codes by hash, and 0 where there is none. */
  private char[] slots = {};

  private int matched = NONE;
  private int matchedHash;

  LzwScanner(Checkpoint checkpoint) {
    super(checkpoint);
    codes = checkpoint.codes();
    Dictionary dictionary = checkpoint.dictionary();
    int end = LzwCodes.FIRST + dictionary.size();
    keys = new int[end <= FIRST_CODES ? FIRST_CODES : 2 * Integer.highestOneBit(end - 1)];
    for (int i = 0; i < dictionary.size(); i++) {
      keys[LzwCodes.FIRST + i] = dictionary.parent(i) << 8 | (dictionary.lastByte(i) & 0xff);
    }
    rebuildSlots(end);
  }

  @Override
  public boolean scan(PhraseBatch out) {
    if (matched == NONE && position < limit) {
      begin(buffer[position++] & 0xff);
    }
    while (!out.isFull()) {
      int freeSlot = extend();
      if (freeSlot == NONE) {
        return false;
      }
      int next = buffer[position++] & 0xff;
      int entry = codes.emit(matched, base + position, out);
      if (entry >= 0) {
        add(entry, matched << 8 | next, freeSlot);
      } else if (entry == LzwCodes.CLEARED) {
        Arrays.fill(slots, (char) 0);
      }
      begin(next);
    }
    return true;
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {
    if (matched != NONE) {
      codes.emitLast(matched, out);
    }
  }

  @Override
  public byte[] stop() throws LimitExceededException {
    Dictionary dictionary = checkpoint.dictionary();
    dictionary.clear();
    for (int code = LzwCodes.FIRST; code < codes.nextCode(); code++) {
      dictionary.add(keys[code] >>> 8, (byte) keys[code]);
    }
    return super.stop();
  }

  private void begin(int firstByte) {
    phraseStart = position - 1;
    matched = firstByte;
    matchedHash = hash(0, firstByte);
  }

  /** Lengthens the match. Returns the slot of the entry it lacks, or NONE if the text ran out. */
  private int extend() {
    byte[] text = buffer;
    int mask = slots.length - 1;
    int shift = Integer.numberOfLeadingZeros(mask);
    int code = matched;
    int hash = matchedHash;
    int at = position;
    int freeSlot = NONE;
    while (at < limit) {
      int next = text[at] & 0xff;
      hash = hash(hash, next);
      int slot = hash >>> shift;
      int found = slots[slot];
      while (found != 0 && keys[found] != (code << 8 | next)) {
        slot = (slot + 1) & mask;
        found = slots[slot];
      }
      if (found == 0) {
        freeSlot = slot;
        break;
      }
      code = found;
      at++;
    }
    matched = code;
    matchedHash = hash;
    position = at;
    return freeSlot;
  }

  private void add(int code, int key, int slot) {
    if (code < keys.length) {
      keys[code] = key;
      slots[slot] = (char) code;
    } else {
      keys = Arrays.copyOf(keys, 2 * Integer.highestOneBit(keys.length));
      keys[code] = key;
      rebuildSlots(code + 1);
    }
  }

  private void rebuildSlots(int endCode) {
    slots =
        new char
            [(keys.length == FIRST_CODES ? 2 : SPARSENESS) * Integer.highestOneBit(keys.length)];
    int mask = slots.length - 1;
    int[] hashes = new int[endCode - LzwCodes.FIRST];
    for (int code = LzwCodes.FIRST; code < endCode; code++) {
      int parent = keys[code] >>> 8;
      int hash =
          hash(
              parent < LzwCodes.FIRST ? hash(0, parent) : hashes[parent - LzwCodes.FIRST],
              keys[code] & 0xff);
      hashes[code - LzwCodes.FIRST] = hash;
      int slot = hash >>> Integer.numberOfLeadingZeros(mask);
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = (char) code;
    }
  }

  private static int hash(int prefixHash, int next) {
    // The rotation keeps the hash from being a polynomial, which Thue-Morse words defeat.
    return (Integer.rotateLeft(prefixHash, 13) + next + 1) * 0x9e37_79b1;
  }
}
