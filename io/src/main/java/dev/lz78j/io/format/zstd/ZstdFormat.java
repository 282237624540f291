package dev.lz78j.io.format.zstd;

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

  @Override
  public boolean hasSignature() {
    return true;
  }

  /** LZ4 has the same skippable frames. They are taken for ours unless one of its own follows. */
  @Override
  public boolean matches(Input in) throws IOException {
    return SkippableFrames.matches(in)
        ? in.offset() > 0 || !SkippableFrames.leadToLz4(in)
        : version(in) > 0;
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
}
