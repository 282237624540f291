package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import dev.lz78j.io.format.RandomText;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The text of a regular file from any position. */
final class SeekableText implements RandomText {
  private final RandomBytes file;
  private final Input source;
  private final MemberIndex index;
  private @Nullable Lz78Text reader;

  SeekableText(RandomBytes file, Input source) throws IOException {
    this.file = file;
    this.source = source;
    index = new MemberIndex(file, source, Boundary.START);
  }

  /** Reads on from where the index ends, which shows any damage there. */
  @Override
  public long length() throws IOException {
    Boundary last = index.before(Long.MAX_VALUE);
    try (Lz78Text rest = new Lz78Text(MemberFeed.inputOver(file, source), file, last)) {
      return last.textOffset() + rest.skip(Long.MAX_VALUE);
    }
  }

  @Override
  public TextSource from(long position) throws IOException {
    if (reader != null) {
      reader.close();
    }
    Boundary start = index.before(position);
    reader = new Lz78Text(MemberFeed.inputOver(file, source), file, start);
    reader.skip(position - start.textOffset());
    return reader;
  }

  @Override
  public boolean isNear(long from, long to) throws IOException {
    // At the end of a member, a reader has yet to verify it, which may be nobody's concern.
    return index.before(to).textOffset() < Math.max(1, from);
  }
}
