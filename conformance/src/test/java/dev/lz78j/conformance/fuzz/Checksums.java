package dev.lz78j.conformance.fuzz;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.CRC32;
import net.jpountz.xxhash.XXHashFactory;

/**
 * Gives a mutated file the checksums of what it now holds, so that the logic behind them is
 * reached. Each method goes as far as the file makes sense, and changes the array that it is given.
 */
final class Checksums {
  private static final int LZ4_FLAGS = 4;
  private static final int SLP_HEADER = 26;
  private static final int LZ78_HEADER = 10;
  private static final int LZ78_TRAILER = 12;
  private static final int PROVISIONAL = 0x8000;

  private Checksums() {}

  /** The flags can turn off every other checksum of an LZ4 frame. */
  static byte[] mendLz4Descriptor(byte[] file) {
    if (file.length > LZ4_FLAGS && file[0] == 0x04) {
      int size = 2 + (file[LZ4_FLAGS] & 8) + 4 * (file[LZ4_FLAGS] & 1);
      if (LZ4_FLAGS + size < file.length) {
        int hash = XXHashFactory.safeInstance().hash32().hash(file, LZ4_FLAGS, size, 0);
        file[LZ4_FLAGS + size] = (byte) (hash >> 8);
      }
    }
    return file;
  }

  /** Also cuts the size of a tree down to what the file holds. */
  static byte[] mendSlp(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file).order(LITTLE_ENDIAN);
    while (in.remaining() >= SLP_HEADER + Integer.BYTES) {
      int sizeField = in.position() + SLP_HEADER - Long.BYTES;
      int room = in.remaining() - SLP_HEADER - Integer.BYTES;
      int size = (int) Math.max(0, Math.min(in.getLong(sizeField), room));
      in.putLong(sizeField, size);
      seal(in, SLP_HEADER + size, new CRC32());
    }
    return file;
  }

  /** Also makes each trailer true of the text. */
  static byte[] mendLz78(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file).order(LITTLE_ENDIAN);
    while (in.remaining() >= LZ78_HEADER && new Lz78Member(in).mend()) {}
    return file;
  }

  /** Adds the next {@code size} bytes to {@code crc}, and writes its value behind them. */
  private static boolean seal(ByteBuffer in, int size, CRC32 crc) {
    if (in.remaining() < size + Integer.BYTES) {
      return false;
    }
    crc.update(in.slice(in.position(), size));
    in.position(in.position() + size).putInt((int) crc.getValue());
    return true;
  }

  private static final class Lz78Member {
    private final ByteBuffer in;
    private final int dictionaryLimit;
    private final List<byte[]> dictionary = new ArrayList<>(List.of(new byte[0]));
    private final CRC32 check = new CRC32();
    private final CRC32 textCrc = new CRC32();
    private long textLength;

    Lz78Member(ByteBuffer in) {
      this.in = in;
      check.update(in.slice(in.position(), LZ78_HEADER));
      dictionaryLimit = in.position(in.position() + LZ78_HEADER - Integer.BYTES).getInt();
    }

    /** Returns whether the member is whole. */
    boolean mend() {
      while (in.remaining() >= Short.BYTES && in.getChar(in.position()) != 0) {
        if (!seal(in, readBlock(), check)) {
          return false;
        }
      }
      if (in.remaining() >= Short.BYTES + LZ78_TRAILER) {
        in.putLong(in.position() + Short.BYTES, textLength);
        in.putInt(in.position() + Short.BYTES + Long.BYTES, (int) textCrc.getValue());
      }
      return seal(in, Short.BYTES + LZ78_TRAILER, check);
    }

    /** Decodes the next block without consuming it, and returns its size without the check. */
    private int readBlock() {
      int header = in.getChar(in.position());
      BitSet bits = BitSet.valueOf(in);
      int position = Short.SIZE;
      for (int left = header & ~PROVISIONAL; left > 0 && position <= 8 * in.remaining(); left--) {
        int pair = 0;
        int width = Byte.SIZE + Integer.SIZE - Integer.numberOfLeadingZeros(dictionary.size() - 1);
        for (int bit = 0; bit < width; bit++) {
          pair |= bits.get(position++) ? 1 << bit : 0;
        }
        if (left > 1 || header < PROVISIONAL) {
          add(dictionary.get((pair >>> Byte.SIZE) % dictionary.size()), (byte) pair);
        }
      }
      return (position + 7) / 8;
    }

    private void add(byte[] parent, byte last) {
      byte[] phrase = Arrays.copyOf(parent, parent.length + 1);
      phrase[parent.length] = last;
      textCrc.update(phrase);
      textLength += phrase.length;
      if (dictionary.size() == dictionaryLimit) {
        dictionary.subList(1, dictionaryLimit).clear();
      } else {
        dictionary.add(phrase);
      }
    }
  }
}
