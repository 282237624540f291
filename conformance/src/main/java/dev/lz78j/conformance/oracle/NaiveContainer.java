package dev.lz78j.conformance.oracle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.zip.CRC32;

/** Reads a {@code .lz78} file one bit at a time, and makes every check that the format has. */
public final class NaiveContainer {
  private static final String MAGIC_AND_VERSION = "\u0089LZ78\u0001";

  private final byte[] file;
  private long bit;

  // The member that was read last.
  private int limit;
  private long textLength;
  private long textCrc;

  private NaiveContainer(byte[] file) {
    this.file = file;
  }

  /** Returns the pairs of a file of one member, without decoding its text. */
  public static long[] pairs(byte[] file) throws IOException {
    NaiveContainer reader = new NaiveContainer(file);
    long[] pairs = reader.member();
    require(reader.offset() == file.length, "there are bytes after the member");
    return pairs;
  }

  /** Returns the text of all members. */
  public static byte[] text(byte[] file) throws IOException {
    NaiveContainer reader = new NaiveContainer(file);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    do {
      long[] pairs = reader.member();
      byte[] text = NaiveLz78.text(pairs, reader.limit);
      CRC32 crc = new CRC32();
      crc.update(text);
      require(text.length == reader.textLength, "the text's length is wrong");
      require(crc.getValue() == reader.textCrc, "the text's CRC is wrong");
      all.writeBytes(text);
    } while (reader.offset() < file.length);
    return all.toByteArray();
  }

  private long[] member() throws IOException {
    int unchecked = offset();
    byte[] magic = Arrays.copyOfRange(file, unchecked, unchecked + MAGIC_AND_VERSION.length());
    require(new String(magic, ISO_8859_1).equals(MAGIC_AND_VERSION), "the magic is wrong");
    bit += 8L * magic.length;
    int declared = (int) bits(32);
    limit = declared == 0 ? Integer.MAX_VALUE : declared;

    LongStream.Builder pairs = LongStream.builder();
    CRC32 check = new CRC32();
    int earlier = 0;
    for (boolean isTrailer = false; !isTrailer; unchecked = offset()) {
      long count = bits(15);
      boolean lastIsProvisional = bits(1) == 1;
      isTrailer = count == 0;
      for (int i = 1; i <= count; i++) {
        long pair = bits(8 + Long.SIZE - Long.numberOfLeadingZeros(earlier));
        require(pair / 256 <= earlier, "a parent does not exist");
        if (i < count || !lastIsProvisional) {
          pairs.add(pair);
          earlier = (earlier + 1) % limit;
        }
      }
      require(bits((int) (-bit & 7)) == 0, "the padding is not zero");
      if (isTrailer) {
        textLength = bits(64);
        textCrc = bits(32);
      }
      check.update(file, unchecked, offset() - unchecked);
      require(bits(32) == check.getValue(), "a check is wrong");
    }
    return pairs.build().toArray();
  }

  private int offset() {
    return (int) (bit / 8);
  }

  private long bits(int count) throws IOException {
    require(bit + count <= 8L * file.length, "the file is truncated");
    long value = 0;
    for (int i = 0; i < count; i++, bit++) {
      value |= (long) (file[offset()] >> (bit % 8) & 1) << i;
    }
    return value;
  }

  private static void require(boolean condition, String otherwise) throws IOException {
    if (!condition) {
      throw new IOException(otherwise);
    }
  }
}
