package dev.lz78j.io.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The layout of Hadoop's block codecs, which has neither a signature nor an end mark.
 *
 * <pre>
 * group = length of its text (4, big-endian) | chunks until that length is reached
 * chunk = size (4, big-endian) | one raw block
 * </pre>
 */
public final class HadoopBlocks implements TokenReader {
  /** The raw blocks of one codec. */
  public interface Codec {
    /** Opens the next {@code size} bytes, which must hold at most {@code maxLength} of text. */
    TokenReader open(int size, int maxLength) throws IOException;
  }

  /** A writer adds one empty group when it is finished, and may be finished again on closing. */
  private static final int MAX_EMPTY_GROUPS = 2;

  private final Input in;
  private final Codec codec;
  private @Nullable TokenReader chunk;
  private int left;
  private long emptyGroups;

  /** Reads groups to the end of {@code in}. */
  public HadoopBlocks(Input in, Codec codec) {
    this.in = in;
    this.codec = codec;
  }

  @Override
  public boolean read(TokenSink sink) throws IOException {
    if (chunk != null) {
      long start = sink.position();
      chunk = chunk.read(sink) ? chunk : null;
      left -= (int) (sink.position() - start);
    } else if (left > 0) {
      chunk = codec.open(readSize(), left);
    } else if (in.offset() == 0 || !in.atEnd()) {
      beginGroup();
    } else {
      if (emptyGroups > MAX_EMPTY_GROUPS) {
        Members.doubtZeros(in, in.offset() - Integer.BYTES * emptyGroups);
      }
      return false;
    }
    return true;
  }

  private void beginGroup() throws IOException {
    left = in.readBigEndianInt();
    if (left < 0) {
      throw in.corrupt("a group has a negative length");
    }
    emptyGroups = left == 0 ? emptyGroups + 1 : 0;
    // Some writers give the last, empty group an empty block, which is one zero in both codecs.
    if (left == 0 && in.startsWith(0, 0, 0, 1, 0, -1)) {
      in.skip(Integer.BYTES + 1);
    }
  }

  private int readSize() throws IOException {
    int size = in.readBigEndianInt();
    if (size <= 0) {
      throw in.corrupt("a chunk has the impossible size " + size);
    }
    return size;
  }
}
