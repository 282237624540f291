package dev.lz78j.io.format.xz;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.tukaani.xz.LZMAInputStream;

/**
 * lzip. Numbers are little-endian.
 *
 * <pre>
 * member = "LZIP" | version | dictionary size | LZMA with an end mark
 *          | CRC-32 (4) | length of the text (8) | size of the member (8)
 * </pre>
 */
public final class LzipFormat extends MagicFormat {
  private static final int VERSION = 1;
  private static final int MIN_DICTIONARY_LOG = 12;
  private static final int MAX_DICTIONARY_LOG = 29;

  /** lc = 3, lp = 0 and pb = 2. */
  private static final byte PROPERTIES = 0x5d;

  private static final int[] MAGIC = {'L', 'Z', 'I', 'P'};

  public LzipFormat() {
    super(MAGIC);
  }

  @Override
  public boolean matches(Input in) throws IOException {
    // A text may well begin "LZIP", but not with a control character behind it.
    return in.startsWith(MAGIC) && (in.peek(MAGIC.length) < '\t' || in.offset() > 0);
  }

  @Override
  public String library() {
    return LzmaMembers.LIBRARY;
  }

  @Override
  public Content open(Input in) throws IOException {
    return new LzipMembers(in).content();
  }

  private final class LzipMembers extends LzmaMembers {
    private final CRC32 crc = new CRC32();
    private long memberStart;
    private long textStart;
    private int dictionarySize;

    LzipMembers(Input in) throws IOException {
      super(in);
      readHeader();
    }

    @Override
    public InputStream openMember(InputStream source) throws IOException {
      crc.reset();
      return new CheckedInputStream(
          new LZMAInputStream(source, -1, PROPERTIES, dictionarySize, null, arrays), crc);
    }

    @Override
    public boolean hasAnotherMember(long textLength) throws IOException {
      if (in.readNumber(Integer.BYTES) != crc.getValue() && in.options().verify()) {
        throw in.corrupt("the CRC-32 of the text does not match");
      }
      if (in.readNumber(Long.BYTES) != textLength - textStart) {
        throw in.corrupt("the length of the text does not match");
      }
      if (in.readNumber(Long.BYTES) != in.offset() - memberStart) {
        throw in.corrupt("the size of the member does not match");
      }
      textStart = textLength;
      boolean another = Members.hasAnother(in, LzipFormat.this, textLength > 0);
      if (another) {
        readHeader();
      }
      return another;
    }

    /** The dictionary is a power of two, less up to seven sixteenths of it. */
    private void readHeader() throws IOException {
      memberStart = in.offset();
      in.skip(MAGIC.length);
      int version = in.readByte();
      if (version != VERSION) {
        throw in.unsupported("version " + version);
      }
      int coded = in.readByte();
      int log = coded & 0x1f;
      if (log < MIN_DICTIONARY_LOG || log > MAX_DICTIONARY_LOG) {
        throw in.corrupt("the dictionary size is out of range");
      }
      dictionarySize = (16 - (coded >>> 5)) << (log - 4);
    }
  }
}
