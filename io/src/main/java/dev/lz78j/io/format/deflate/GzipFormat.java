package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import java.util.zip.CRC32;

/**
 * gzip (RFC 1952). Numbers are little-endian, and each field in brackets has a flag.
 *
 * <pre>
 * 1f 8b  method  flags  time:4  level  system
 * [length:2 extra]  [name 00]  [comment 00]  [header CRC:2]
 * DEFLATE stream  CRC-32:4  length:4
 * </pre>
 */
public final class GzipFormat extends Framing {
  private static final int HEADER_CRC = 1 << 1;
  private static final int EXTRA = 1 << 2;
  private static final int NAME = 1 << 3;
  private static final int COMMENT = 1 << 4;
  private static final int RESERVED = 0xe0;
  private static final int SUBFIELD_HEADER = 4;
  private static final int BGZF_SUBFIELD = 'B' | 'C' << 8;

  @Override
  public boolean hasSignature() {
    return true;
  }

  @Override
  public boolean matches(Input in) throws IOException {
    return in.startsWith(0x1f, 0x8b);
  }

  @Override
  public boolean matchesSurely(Input in) throws IOException {
    return in.startsWith(0x1f, 0x8b, DEFLATE);
  }

  @Override
  public boolean resembles(Input in) throws IOException {
    return Members.resembles(in, 0x1f, 0x8b, DEFLATE);
  }

  @Override
  boolean readHeader(Input in, TokenSink sink) throws IOException {
    Header header = new Header(in);
    header.skip(2);
    int method = header.readByte();
    if (method != DEFLATE) {
      throw in.unsupported("compression method " + method);
    }
    int flags = header.readByte();
    if ((flags & RESERVED) != 0) {
      throw in.unsupported("reserved header flags 0x" + Integer.toHexString(flags & RESERVED));
    }
    header.skip(6);
    boolean isBgzf = (flags & EXTRA) != 0 && header.readSubfields();
    if ((flags & NAME) != 0) {
      header.skipString();
    }
    if ((flags & COMMENT) != 0) {
      header.skipString();
    }
    if ((flags & HEADER_CRC) != 0) {
      header.readCrc();
    }
    sink.beginCheck("CRC-32", CRC32::new);
    return isBgzf;
  }

  @Override
  void readTrailer(Input in, TokenSink sink, long length) throws IOException {
    sink.endCheck(in.readNumber(4));
    if (in.readNumber(4) != (length & 0xffff_ffffL)) {
      throw in.corrupt("the length of the text does not match");
    }
  }

  /** Consumes the bytes of a header, and keeps their checksum. */
  private static final class Header {
    private final Input in;
    private final CRC32 crc = new CRC32();

    Header(Input in) {
      this.in = in;
    }

    int readByte() throws IOException {
      int value = in.readByte();
      crc.update(value);
      return value;
    }

    void skip(int count) throws IOException {
      for (int i = 0; i < count; i++) {
        readByte();
      }
    }

    /**
     * Returns whether the extra field has BGZF's subfield. As in gzip, it need not be well formed.
     */
    boolean readSubfields() throws IOException {
      boolean isBgzf = false;
      int left = readShort();
      while (left >= SUBFIELD_HEADER) {
        int id = readShort();
        int size = Math.min(readShort(), left - SUBFIELD_HEADER);
        isBgzf |= id == BGZF_SUBFIELD && size == Short.BYTES;
        skip(size);
        left -= SUBFIELD_HEADER + size;
      }
      skip(left);
      return isBgzf;
    }

    private int readShort() throws IOException {
      return readByte() | readByte() << 8;
    }

    void skipString() throws IOException {
      while (readByte() != 0) {}
    }

    void readCrc() throws IOException {
      if (in.readNumber(2) != (crc.getValue() & 0xffff) && in.options().verify()) {
        throw in.corrupt("the CRC of the header does not match");
      }
    }
  }
}
