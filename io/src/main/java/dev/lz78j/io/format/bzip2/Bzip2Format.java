package dev.lz78j.io.format.bzip2;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.LibraryText;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * bzip2. It has no copies, so it gives plain bytes. Its checksums are always verified.
 *
 * <pre>
 * member = "BZh" | block limit, '1' to '9' | block... | end mark
 * </pre>
 */
public final class Bzip2Format implements FormatReader {
  private static final int LEVEL_OFFSET = 3;
  private static final int MARK_BYTES = 6;
  private static final long BLOCK_MARK = 0x3141_5926_5359L;
  private static final long END_MARK = 0x1772_4538_5090L;

  /** A level is 100,000 bytes of block, and the decoder keeps each with an int. */
  private static final long MEMORY_PER_LEVEL = 100_000L * (1 + Integer.BYTES);

  private static final long MEMORY_FOR_TABLES = 1 << 16;

  @Override
  public boolean hasSignature() {
    return true;
  }

  /**
   * A text may well begin "BZh9", so the first mark must follow. After a member the four bytes are
   * enough: damage to the next one is then an error, and not trailing bytes.
   */
  @Override
  public boolean matches(Input in) throws IOException {
    if (!in.startsWith('B', 'Z', 'h') || level(in) < 1 || level(in) > 9) {
      return false;
    }
    long mark = 0;
    for (int i = 1; i <= MARK_BYTES; i++) {
      mark = mark << 8 | in.peek(LEVEL_OFFSET + i);
    }
    return mark == BLOCK_MARK || mark == END_MARK || in.offset() > 0;
  }

  @Override
  public boolean resembles(Input in) throws IOException {
    return Members.resembles(in, 'B', 'Z', 'h', Math.max(1, Math.min(9, level(in))) + '0');
  }

  @Override
  public String library() {
    return "Commons Compress (org.apache.commons:commons-compress) 1.21 or later";
  }

  @Override
  public Content open(Input in) throws IOException {
    MemoryBudget memory = in.memory().account("the bzip2 decoder");
    return new Content.Bytes(new LibraryText(in, memory, new Bzip2Members(in, memory)));
  }

  private static int level(Input in) throws IOException {
    return in.peek(LEVEL_OFFSET) - '0';
  }

  private final class Bzip2Members implements LibraryText.Library {
    private final Input in;
    private final MemoryBudget memory;

    Bzip2Members(Input in, MemoryBudget memory) throws IOException {
      this.in = in;
      this.memory = memory;
      reserveForMember();
    }

    @Override
    public InputStream openMember(InputStream source) throws IOException {
      return new BZip2CompressorInputStream(source, /* decompressConcatenated= */ false);
    }

    @Override
    public boolean hasAnotherMember(long textLength) throws IOException {
      boolean another = Members.hasAnother(in, Bzip2Format.this, textLength > 0);
      if (another) {
        reserveForMember();
      }
      return another;
    }

    private void reserveForMember() throws IOException {
      memory.release(memory.used());
      memory.reserve(MEMORY_FOR_TABLES + level(in) * MEMORY_PER_LEVEL);
    }
  }
}
