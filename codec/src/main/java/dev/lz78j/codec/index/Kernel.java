package dev.lz78j.codec.index;

import dev.lz78j.codec.support.Crc32Algebra;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.Rope;
import dev.lz78j.codec.text.RopeCursor;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.util.zip.CRC32;

/**
 * The paper's partial decompression, in its reduced N - &alpha; form: the text without the middles
 * of its long repeats. Every q-gram of the text is in it.
 *
 * <p>The kernel is a row of <em>pieces</em>, each a stretch of the text. A <em>start</em> is an
 * offset with q bytes of its piece before it ends, or any offset in the last piece. The
 * <em>position map</em> gives, for each position of the text, a start at which the same q bytes
 * stand. The last q positions map to the last q offsets.
 *
 * <p>Immutable, and a complete representation of the text.
 */
public final class Kernel {
  final int q;

  /** The pieces, and behind them room for reading a whole word at any offset. */
  final byte[] bytes;

  /** Piece i ends at {@code pieceEnds[i]}. */
  final int[] pieceEnds;

  final Rope positionMap;

  Kernel(int q, byte[] bytes, int[] pieceEnds, Rope positionMap) {
    this.q = q;
    this.bytes = bytes;
    this.pieceEnds = pieceEnds;
    this.positionMap = positionMap;
  }

  /** Builds the kernel for q-grams, in O(size + steps * log N) time. */
  public static Kernel of(Parse parse, int q, MemoryBudget budget) throws IOException {
    return new KernelBuilder(parse, q, budget.account("the kernel")).build();
  }

  /** Returns the length of the q-grams. */
  public int q() {
    return q;
  }

  /** Returns the number of bytes. */
  public int size() {
    return pieceEnds[pieceEnds.length - 1];
  }

  /** Returns the number of starts. */
  int startCount() {
    return size() - (pieceEnds.length - 1) * (q - 1);
  }

  /** Returns the length of the text. */
  public long textLength() {
    return positionMap.length();
  }

  /** Returns a reader of the text. It needs no window, and a skip costs nothing. */
  public TextSource text() {
    RopeCursor cursor = new RopeCursor(positionMap);
    return new TextSource() {
      private long position;

      @Override
      public int read(byte[] target, int offset, int length) {
        int count = (int) Math.min(length, textLength() - position);
        for (int done = 0; done < count; ) {
          int from = cursor.moveTo(position);
          // The last start of a run has q - 1 more bytes of the text behind it.
          int part = (int) Math.min(count - done, cursor.runEnd() - position + q - 1);
          System.arraycopy(bytes, from, target, offset + done, part);
          position += part;
          done += part;
        }
        return count == 0 ? -1 : count;
      }

      @Override
      public long skip(long count) {
        long skipped = Math.min(count, textLength() - position);
        position += skipped;
        return skipped;
      }
    };
  }

  /** Returns the CRC-32 of the text, composed over the nodes of the position map. */
  public int crc32() {
    record Part(int crc, int shift) {}
    int[] shifts = new int[Math.min(size(), KernelBuilder.MAX_RUN) + 1];
    shifts[0] = Crc32Algebra.NO_SHIFT;
    for (int length = 1; length < shifts.length; length++) {
      shifts[length] = Crc32Algebra.shiftByOne(shifts[length - 1]);
    }
    CRC32 crc = new CRC32();
    Rope.Folder<Part> folder =
        new Rope.Folder<>() {
          @Override
          public Part run(int first, int length) {
            crc.reset();
            crc.update(bytes, first, length);
            return new Part((int) crc.getValue(), shifts[length]);
          }

          @Override
          public Part pair(Part left, Part right) {
            return new Part(
                Crc32Algebra.concat(left.crc, right.crc, right.shift),
                Crc32Algebra.multiply(left.shift, right.shift));
          }
        };
    return positionMap.fold(folder).crc;
  }
}
