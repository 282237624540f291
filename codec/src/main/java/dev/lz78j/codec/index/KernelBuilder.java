package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.Rope;
import dev.lz78j.codec.trie.ChunkTrie;
import java.io.IOException;

/**
 * Builds a {@link Kernel} from an LZ77 parse, which may be the parse that a grammar implies.
 *
 * <p>Literals and short copies go to the open piece. A copy of 2q bytes or more closes that piece
 * with its first q - 1 bytes and opens the next with its last q. The q-grams between are those of
 * its source, so the position map repeats the source's part, by the same copy.
 */
final class KernelBuilder {
  /** The longest leaf of the position map, which bounds the cost of a leaf's CRC. */
  static final int MAX_RUN = 1 << 14;

  /** A node, and its entry in the table of {@link Rope#fold}. */
  private static final int NODE_COST = 2 * Rope.NODE_BYTES;

  private final Parse parse;
  private final int q;
  private final MemoryBudget memory;
  private final byte[] bytes;
  private final int[] pieceEnds;
  private int size;
  private int pieceCount;

  /** Maps the text before the open piece. */
  private Rope map = Rope.EMPTY;

  private int openPiece;

  KernelBuilder(Parse parse, int q, MemoryBudget memory) throws LimitExceededException {
    this.parse = parse;
    this.q = q;
    this.memory = memory;
    long kernelSize = parse.length();
    int pieces = 1;
    for (int step = 0; step < parse.stepCount(); step++) {
      long rest = parse.copyLength(step) - lead(step);
      if (rest >= 2L * q) {
        kernelSize -= rest - (2L * q - 1);
        pieces++;
      }
    }
    bytes = memory.bytes(Math.min(kernelSize, Integer.MAX_VALUE) + ChunkTrie.CHUNK);
    pieceEnds = memory.ints(pieces);
  }

  Kernel build() throws IOException {
    int literal = 0;
    for (int step = 0; step < parse.stepCount(); step++) {
      Interrupts.check(step);
      System.arraycopy(parse.literals(), literal, bytes, size, parse.literalCount(step));
      literal += parse.literalCount(step);
      size += parse.literalCount(step);
      int lead = lead(step);
      if (parse.copyLength(step) - lead >= 2L * q) {
        copyShort(parse.distance(step), lead);
        copyLong(parse.distance(step) + lead, parse.copyLength(step) - lead);
      } else {
        copyShort(parse.distance(step), (int) parse.copyLength(step));
      }
    }
    closePiece(size);
    return new Kernel(q, bytes, pieceEnds, map);
  }

  /**
   * Returns how many bytes of a copy to write out, so that the rest can use a multiple of its
   * distance that is at least q. Otherwise a run of one byte would map to leaves of length 1.
   */
  private int lead(int step) {
    long distance = parse.distance(step);
    return distance == 0 || distance >= q ? 0 : (q - 1) / (int) distance * (int) distance;
  }

  private void copyShort(long distance, int length) {
    for (int done = 0; done < length; done += q) {
      append(position() - distance, Math.min(q, length - done));
    }
  }

  private void copyLong(long distance, long length) throws LimitExceededException {
    int startsEnd = size;
    append(position() - distance, q - 1);
    closePiece(startsEnd);
    Rope middle = map.copyOf(distance, length - q);
    memory.reserve((long) NODE_COST * (middle.height() + 4));
    map = map.concat(middle);
    append(position() - distance, q);
  }

  private void closePiece(int startsEnd) {
    int first = openPiece;
    int count = startsEnd - first;
    int runs = (int) ((count + (long) MAX_RUN - 1) / MAX_RUN);
    map =
        map.concat(
            Rope.concat(
                0,
                runs,
                i -> Rope.run(first + i * MAX_RUN, Math.min(MAX_RUN, count - i * MAX_RUN))));
    pieceEnds[pieceCount++] = size;
    openPiece = size;
  }

  /** Returns the position in the text of the next byte of the open piece. */
  private long position() {
    return map.length() + (size - openPiece);
  }

  /** Appends at most q bytes of the text from {@code source}. They may run into themselves. */
  private void append(long source, int count) {
    int from = source < map.length() ? map.get(source) : openPiece + (int) (source - map.length());
    if (from + count <= size) {
      System.arraycopy(bytes, from, bytes, size, count);
    } else {
      for (int i = 0; i < count; i++) {
        bytes[size + i] = bytes[from + i];
      }
    }
    size += count;
  }
}
