package dev.lz78j.io.format.zstd;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.SkippableFrames;
import java.io.IOException;

/** Zstandard (RFC 8878): frames of blocks, with skippable frames anywhere between them. */
public final class ZstdFormat implements FormatReader {
  /** What {@link #version} returns for the frames of the RFC. */
  static final int CURRENT_VERSION = 8;

  private static final int SKIPPABLE_HEADER = 8;
  private static final int LZ4_MAGIC = 0x184d2204;
  private static final int LZ4_LEGACY_MAGIC = 0x184c2102;

  @Override
  public boolean hasSignature() {
    return true;
  }

  /** LZ4 has the same skippable frames. They are taken for ours unless one of its own follows. */
  @Override
  public boolean matches(Input in) throws IOException {
    return SkippableFrames.matches(in) ? in.offset() > 0 || !leadsToLz4(in) : version(in) > 0;
  }

  @Override
  public boolean resembles(Input in) throws IOException {
    return Members.resembles(in, 0x20 + CURRENT_VERSION, 0xb5, 0x2f, 0xfd)
        || SkippableFrames.resembles(in);
  }

  @Override
  public Content open(Input in) {
    return new Content.Tokens(new FrameReader(in));
  }

  /** Returns x if a frame in the format of release 0.x comes next, and 0 if there is none. */
  static int version(Input in) throws IOException {
    int first = in.peek(0);
    if (first >= 0x22 && first <= 0x20 + CURRENT_VERSION) {
      return in.startsWith(first, 0xb5, 0x2f, 0xfd) ? first - 0x20 : 0;
    }
    return in.startsWith(0xfd, 0x2f, 0xb5, 0x1e) ? 1 : 0;
  }

  private static boolean leadsToLz4(Input in) throws IOException {
    long ahead = 0;
    while (canSee(in, ahead + Integer.BYTES)) {
      int magic = peekInt(in, ahead);
      if (magic >>> 4 != 0x184d2a5) {
        return magic == LZ4_MAGIC || magic == LZ4_LEGACY_MAGIC;
      }
      if (!canSee(in, ahead + SKIPPABLE_HEADER)) {
        break;
      }
      ahead += SKIPPABLE_HEADER + Integer.toUnsignedLong(peekInt(in, ahead + Integer.BYTES));
    }
    return false;
  }

  private static boolean canSee(Input in, long count) throws IOException {
    return count <= Input.MAX_LOOKAHEAD && in.request((int) count);
  }

  private static int peekInt(Input in, long ahead) {
    return LittleEndian.getInt(in.buffer(), in.position() + (int) ahead);
  }
}
