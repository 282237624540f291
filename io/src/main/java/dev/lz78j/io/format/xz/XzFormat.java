package dev.lz78j.io.format.xz;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.SingleXZInputStream;

/** xz. LZMA's tokens cannot be read without the text, so it gives plain bytes. */
public final class XzFormat extends MagicFormat {
  private static final int[] MAGIC = {0xfd, '7', 'z', 'X', 'Z', 0};

  public XzFormat() {
    super(MAGIC);
  }

  @Override
  public String library() {
    return LzmaMembers.LIBRARY;
  }

  @Override
  public Content open(Input in) {
    return new XzMembers(in).content();
  }

  private final class XzMembers extends LzmaMembers {
    private @Nullable Lzma2Chunks chunks;

    XzMembers(Input in) {
      super(in);
    }

    @Override
    public InputStream view(Input in) throws IOException {
      chunks = new Lzma2Chunks(in);
      return chunks;
    }

    @Override
    public InputStream openMember(InputStream source) throws IOException {
      return new SingleXZInputStream(source, memoryLimit(), in.options().verify(), arrays);
    }

    /** Stays inside a chunk. Its last byte goes alone, since the block's check may fail with it. */
    @Override
    public int step(InputStream member, long textLength) throws IOException {
      return isCut() ? 1 : Math.max(1, member.available() - 1);
    }

    @Override
    public @Nullable IOException explain(Exception failure) {
      return isCut() ? in.truncated() : super.explain(failure);
    }

    private boolean isCut() {
      return chunks != null && chunks.isCut();
    }

    @Override
    public boolean hasAnotherMember(long textLength) throws IOException {
      return Members.hasAnother(in, XzFormat.this, textLength > 0);
    }
  }
}
