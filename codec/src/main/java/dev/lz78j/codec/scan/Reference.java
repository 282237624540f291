package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.text.LittleEndian;
import dev.lz78j.codec.text.MemoryBudget;
import java.util.Arrays;

/**
 * The parts of a text that were new when they came, kept so that their repeats can be recognized.
 * An index into it is a <em>place</em>.
 */
final class Reference {
  /** The place of text that is not here. */
  static final int NOWHERE = -1;

  /** The bytes that {@link #find} looks for. */
  static final int SPAN = 128;

  /** A twig pays from about the fourth phrase at its place, so more places would be of no use. */
  static final int PHRASES_PER_PLACE = 4;

  private static final int MAX_CAPACITY = 1 << 22;

  /** It takes one part in so many of the memory at most, since its twigs take nine times that. */
  private static final int MEMORY_SHARE = 64;

  /** The length of a sample, and the distance from one to the next. */
  private static final int SAMPLE = 32;

  final int capacity;
  private final MemoryBudget memory;
  private byte[] bytes = {};
  private int length;

  /** For each hash, the place of its earliest sample, or else 0. A match is always verified. */
  private int[] samples = {};

  /** For each sample, the latest place where a repeat differed, and the byte that it had there. */
  private int[] edits = {};

  Reference(int maxPhrases, MemoryBudget budget) {
    memory = budget.account("the dictionary");
    long share = Math.max(0, memory.available()) / MEMORY_SHARE;
    capacity = (int) Math.min(Math.min(maxPhrases / PHRASES_PER_PLACE, MAX_CAPACITY), share);
  }

  int length() {
    return length;
  }

  byte byteAt(int place) {
    return bytes[place];
  }

  /** Returns how much of {@code text[from, to)} stands at a place, which may be out of range. */
  int matchLength(long place, byte[] text, int from, int to) {
    if (place < 0 || place >= length) {
      return 0;
    }
    int mismatch = Arrays.mismatch(bytes, (int) place, length, text, from, to);
    return mismatch < 0 ? to - from : mismatch;
  }

  /** Returns a place that has the {@link #SPAN} bytes at {@code from}. It may overlook one. */
  int find(byte[] text, int from) {
    if (length < SPAN) {
      return NOWHERE;
    }
    long first = LittleEndian.getLong(text, from);
    for (int offset = 0; offset < SAMPLE; offset++) {
      int guess = samples[bucket(text, from + offset)] - offset;
      // No branch depends on a sample, so the loads of all rounds overlap.
      int place = Math.max(0, Math.min(guess, length - SPAN));
      if (LittleEndian.getLong(bytes, place) == first
          && matchLength(place, text, from, from + SPAN) == SPAN) {
        return place;
      }
    }
    return NOWHERE;
  }

  /** Appends as much of {@code text[from, to)} as there is room for. */
  void append(byte[] text, int from, int to) throws LimitExceededException {
    int count = Math.min(to - from, capacity - length);
    int sampled = length / SAMPLE * SAMPLE;
    if (length + count > bytes.length) {
      bytes = memory.grow(bytes, Math.min(capacity, 4 * (length + count)));
      memory.release((long) samples.length * Integer.BYTES);
      samples = memory.ints(2L * bytes.length / SAMPLE);
      edits = memory.grow(edits, bytes.length / SAMPLE + 1);
      sampled = 0;
    }
    System.arraycopy(text, from, bytes, length, count);
    length += count;
    for (int place = sampled; place + SAMPLE <= length; place += SAMPLE) {
      int bucket = bucket(bytes, place);
      samples[bucket] = samples[bucket] == 0 ? place : samples[bucket];
    }
  }

  /** Notes that a repeat has another byte at a place. If one had it before, the place takes it. */
  void noteEdit(int place, byte other) {
    int edit = place << Byte.SIZE | (other & 0xff);
    if (edits[place / SAMPLE] == edit) {
      bytes[place] = other;
    }
    edits[place / SAMPLE] = edit;
  }

  void clear() {
    length = 0;
    Arrays.fill(samples, 0);
  }

  private int bucket(byte[] text, int at) {
    long hash = 0;
    for (int i = 0; i < SAMPLE; i += Long.BYTES) {
      hash = ChunkTrie.hash(hash, LittleEndian.getLong(text, at + i));
    }
    return (int) (((hash >>> 32) * samples.length) >>> 32);
  }
}
