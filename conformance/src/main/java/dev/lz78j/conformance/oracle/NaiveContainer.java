package dev.lz78j.conformance.oracle;

import static dev.lz78j.conformance.oracle.Bits.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Reads a {@code .lz78} file one bit at a time, and makes every check that the format has. */
public final class NaiveContainer {
  static final byte[] MAGIC = {(byte) 0x89, 'L', 'Z', '7', '8'};
  static final int HEADER_SIZE = 10;

  private final Bits in;
  private int limit;
  private long[] pairs = new long[16];
  private int count;
  private long textLength;
  private long textCrc;

  /** The text of the provisional pair that was read last, unless another pair has followed it. */
  private String provisional = "";

  private NaiveContainer(Bits in) {
    this.in = in;
  }

  /** Returns the pairs of a file of one member, without decoding its text. */
  public static long[] pairs(byte[] file) throws IOException {
    Bits in = new Bits(file, 0);
    long[] pairs = new NaiveContainer(in).readPairs();
    require(in.offset() == file.length, "there are bytes after the member");
    return pairs;
  }

  /** Returns the text of a file that holds nothing but members. */
  public static byte[] text(byte[] file) throws IOException {
    Bits in = new Bits(file, 0);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    do {
      all.writeBytes(member(in));
    } while (in.offset() < file.length);
    return all.toByteArray();
  }

  /** Reads one member, and returns its text. */
  static byte[] member(Bits in) throws IOException {
    NaiveContainer reader = new NaiveContainer(in);
    byte[] text = NaiveLz78.text(reader.readPairs(), reader.limit);
    require(text.length == reader.textLength, "the length of the text is wrong");
    require(NaiveWriter.crc(text) == reader.textCrc, "the CRC-32 of the text is wrong");
    return text;
  }

  private long[] readPairs() throws IOException {
    int unchecked = in.offset();
    in.readSignature(MAGIC);
    long declared = in.read(32);
    require(declared < 1L << 31, "the dictionary limit is 2^31 or more");
    limit = declared == 0 ? Integer.MAX_VALUE : (int) declared;

    CRC32 check = new CRC32();
    for (boolean isTrailer = false; !isTrailer; unchecked = in.offset()) {
      long size = in.read(15);
      boolean lastIsProvisional = in.read(1) == 1;
      require(size > 0 || !lastIsProvisional, "a provisional block has no pairs");
      for (int i = 1; i <= size; i++) {
        readPair(i == size && lastIsProvisional);
      }
      in.readPadding();
      isTrailer = size == 0;
      if (isTrailer) {
        require(provisional.isEmpty(), "the trailer follows a provisional pair");
        textLength = in.read(64);
        textCrc = in.read(32);
      }
      check.update(in.file, unchecked, in.offset() - unchecked);
      require(in.read(32) == check.getValue(), "a check is wrong");
    }
    return Arrays.copyOf(pairs, count);
  }

  private void readPair(boolean isProvisional) throws IOException {
    int earlier = count % limit;
    long pair = in.read(8 + Bits.width(earlier));
    require(pair / 256 <= earlier, "a parent is not below its phrase");
    if (!provisional.isEmpty()) {
      String phrase = phrase(pair);
      require(
          phrase.startsWith(provisional) && !(isProvisional && phrase.equals(provisional)),
          "a pair does not continue the provisional pair");
    }
    provisional = isProvisional ? phrase(pair) : "";
    if (!isProvisional) {
      pairs = count < pairs.length ? pairs : Arrays.copyOf(pairs, 2 * count);
      pairs[count++] = pair;
    }
  }

  /** Returns the bytes of a pair, one in each character. */
  private String phrase(long pair) {
    StringBuilder backwards = new StringBuilder().append((char) (pair % 256));
    while (pair >= 256) {
      pair = pairs[count - count % limit + (int) (pair / 256) - 1];
      backwards.append((char) (pair % 256));
    }
    return backwards.reverse().toString();
  }
}
