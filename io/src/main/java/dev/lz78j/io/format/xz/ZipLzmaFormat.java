package dev.lz78j.io.format.xz;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.LZMAInputStream;

/**
 * The data of a zip's LZMA entry, whose text has {@code length} bytes. An end mark may follow them,
 * which XZ for Java 1.8 refuses if it is told the length. So it is not told, and is asked for no
 * more than that. The entry's CRC-32 shows whether the text is right.
 *
 * <pre>
 * version (2) | 5 (2) | properties | dictionary size (4) | LZMA
 * </pre>
 */
public record ZipLzmaFormat(long length) implements FormatReader {
  private static final int VERSION_SIZE = 2;
  private static final int PARAMETERS_SIZE = 5;
  private static final int MAX_PROPERTIES = 9 * 5 * 5 - 1;

  @Override
  public String library() {
    return LzmaMembers.LIBRARY;
  }

  @Override
  public Content open(Input in) throws IOException {
    in.skip(VERSION_SIZE);
    if (in.readNumber(2) != PARAMETERS_SIZE || in.peek(0) > MAX_PROPERTIES) {
      throw in.corrupt("the LZMA header is malformed");
    }
    return new EntryMember(in, length).content();
  }

  private static final class EntryMember extends LzmaMembers {
    private final long length;

    EntryMember(Input in, long length) {
      super(in);
      this.length = length;
    }

    @Override
    public InputStream openMember(InputStream source) throws IOException {
      byte properties = (byte) in.readByte();
      // No match reaches further back than the text is long.
      long needed = Math.min(in.readNumber(Integer.BYTES), length);
      memory.reserve((long) KIB * LZMAInputStream.getMemoryUsage(0, properties));
      int dictionarySize = (int) Math.min(needed, Integer.MAX_VALUE);
      return new LZMAInputStream(source, -1, properties, dictionarySize, null, arrays);
    }

    @Override
    public int step(InputStream member, long textLength) throws IOException {
      return (int) Math.min(super.step(member, textLength), length - textLength);
    }

    @Override
    public boolean hasAnotherMember(long textLength) {
      return false;
    }
  }
}
