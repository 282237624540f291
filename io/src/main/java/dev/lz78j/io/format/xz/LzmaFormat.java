package dev.lz78j.io.format.xz;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;

/**
 * LZMA alone, which has neither a signature nor a checksum.
 *
 * <pre>
 * properties | dictionary size (4) | length of the text, or all ones (8) | LZMA
 * </pre>
 */
public final class LzmaFormat implements FormatReader {
  @Override
  public String library() {
    return LzmaMembers.LIBRARY;
  }

  @Override
  public Content open(Input in) {
    return new SoleMember(in).content();
  }

  private static final class SoleMember extends LzmaMembers {
    private static final int HEADER_SIZE = 13;

    private long length;
    private boolean isAtEnd;

    SoleMember(Input in) {
      super(in);
    }

    @Override
    public InputStream view(Input in) throws IOException {
      if (in.request(HEADER_SIZE)) {
        length = LittleEndian.getLong(in.buffer(), in.position() + HEADER_SIZE - Long.BYTES);
      }
      return in.asStream();
    }

    @Override
    public InputStream openMember(InputStream source) throws IOException {
      return new LZMAInputStream(source, memoryLimit(), arrays);
    }

    /** The last byte goes alone, since the check of the end may fail with it. */
    @Override
    public int step(InputStream member, long textLength) throws IOException {
      long beforeLast = length < 0 ? Long.MAX_VALUE : length - 1 - textLength;
      isAtEnd = beforeLast <= 0;
      return isAtEnd ? 1 : (int) Math.min(beforeLast, super.step(member, textLength));
    }

    /** The LZMA SDK can write both a length and an end mark. */
    @Override
    public @Nullable IOException explain(Exception failure) {
      return isAtEnd && in.buffered() > 0 && isLibraryOld()
          ? in.unsupported("an end mark behind a declared length, before XZ for Java 1.10")
          : super.explain(failure);
    }

    /** That class is new in 1.10. */
    private static boolean isLibraryOld() {
      return LZMAInputStream.class.getResource("ARM64Options.class") == null;
    }

    @Override
    public boolean hasAnotherMember(long textLength) throws IOException {
      Members.requireEnd(in);
      return false;
    }
  }
}
