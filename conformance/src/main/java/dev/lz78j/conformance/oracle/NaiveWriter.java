package dev.lz78j.conformance.oracle;

import java.io.ByteArrayOutputStream;
import java.util.zip.CRC32;

/**
 * Writes members of {@code .lz78} and {@code .slp} field by field. It checks nothing, and always
 * gets the checksums of the file's bytes right, so that a member can break just one rule.
 */
public final class NaiveWriter {
  /** A join among the nodes of a tree. Every other node is the symbol of a leaf. */
  public static final int JOIN = -1;

  private NaiveWriter() {}

  /** A member of a {@code .lz78} file, as far as it has been written. */
  public static final class Lz78 {
    /** The flag in a block's first field that makes its last pair provisional. */
    public static final int PROVISIONAL = 0x8000;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final CRC32 check = new CRC32();
    private final long limit;
    private long phrases;

    /** Writes the header. */
    public Lz78(int version, long limit) {
      this.limit = limit == 0 ? Integer.MAX_VALUE : limit;
      write(new BitWriter().write(NaiveContainer.MAGIC).write(version, 8).write(limit, 32));
    }

    /** Writes a block. */
    public Lz78 block(long... pairs) {
      return writeBlock(0, pairs);
    }

    /** Writes a block whose last pair is provisional. */
    public Lz78 flush(long... pairs) {
      writeBlock(PROVISIONAL, pairs);
      phrases -= Math.min(1, pairs.length);
      return this;
    }

    /** Writes the trailer for a text, and returns the member. */
    public byte[] end(byte[] text) {
      return end(0, text.length, crc(text));
    }

    /** Writes a trailer with these three fields, and returns the member. */
    public byte[] end(int mark, long length, long crc) {
      writeChecked(new BitWriter().write(mark, 16).write(length, 64).write(crc, 32));
      return out.toByteArray();
    }

    private Lz78 writeBlock(int flags, long[] pairs) {
      BitWriter bits = new BitWriter().write(flags | pairs.length, 16);
      for (long pair : pairs) {
        bits.write(pair, 8 + Bits.width(phrases++ % limit));
      }
      writeChecked(bits);
      return this;
    }

    private void writeChecked(BitWriter bits) {
      write(bits);
      out.writeBytes(new BitWriter().write(check.getValue(), 32).toBytes());
    }

    private void write(BitWriter bits) {
      out.writeBytes(bits.toBytes());
      check.update(bits.toBytes());
    }
  }

  /** Returns the tree of a {@code .slp} member that has these nodes. */
  public static byte[] tree(int... nodes) {
    BitWriter bits = new BitWriter();
    int rules = 0;
    for (int node : nodes) {
      if (node == JOIN) {
        bits.write(1, 1);
        rules++;
      } else {
        bits.write(0, 1).write(node, Bits.width(255 + rules));
      }
    }
    return bits.toBytes();
  }

  /** Returns a member of a {@code .slp} file that has these fields. */
  public static byte[] slp(int version, long rules, long length, long treeSize, byte[] tree) {
    BitWriter bits = new BitWriter().write(NaiveSlp.MAGIC).write(version, 8);
    bits.write(rules, 32).write(length, 64).write(treeSize, 64).write(tree);
    return bits.write(crc(bits.toBytes()), 32).toBytes();
  }

  /** Returns the CRC-32 of gzip. */
  public static long crc(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
