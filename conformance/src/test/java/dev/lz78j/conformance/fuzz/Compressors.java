package dev.lz78j.conformance.fuzz;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE.SIZE_64KB;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.ZOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import net.jpountz.lz4.LZ4BlockOutputStream;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream.FLG.Bits;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorOutputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorOutputStream;

/** Seeds in the compressed formats, from the peers' writers and ours. */
final class Compressors {
  /** LZ4 and zstd share this frame. */
  private static final byte[] SKIPPABLE = {0x53, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 'h', 'i'};

  private static final byte[] LZ4_LEGACY_MAGIC = {0x02, 0x21, 0x4c, 0x18};
  private static final byte[] LZ4_DEPENDENT_HEADER = {0x04, 0x22, 0x4d, 0x18, 0x40, 0x40, -0x40};
  private static final byte[] SNAPPY_PADDING = {(byte) 0xfe, 1, 0, 0, 0};
  private static final byte[] GZIP_HEADER_WITH_ALL_FIELDS = {
    0x1f, (byte) 0x8b, 8, 0x1f, 0, 0, 0, 0, 0, 3, 5, 0, 'A', 'p', 1, 0, 'x', 'n', 0, 'c', 0
  };
  private static final int GZIP_HEADER = 10;

  private Compressors() {}

  private interface Opener {
    OutputStream open(OutputStream file) throws IOException;
  }

  static List<byte[]> gzip(byte[] text) throws IOException {
    byte[] member = write(text, GZIPOutputStream::new);
    CRC32 crc = new CRC32();
    crc.update(GZIP_HEADER_WITH_ALL_FIELDS);
    byte[] body = Arrays.copyOfRange(member, GZIP_HEADER, member.length);
    return List.of(
        member,
        join(GZIP_HEADER_WITH_ALL_FIELDS, number(crc.getValue(), 2), body),
        join(member, write(new byte[1], GZIPOutputStream::new), new byte[3]));
  }

  static List<byte[]> zlib(byte[] text) throws IOException {
    return deflated(text, false);
  }

  static List<byte[]> deflate(byte[] text) throws IOException {
    return deflated(text, true);
  }

  static List<byte[]> lz4Frames(byte[] text) throws IOException {
    byte[] bare = write(text, out -> new LZ4FrameOutputStream(out, SIZE_64KB));
    Bits[] all = {
      Bits.BLOCK_INDEPENDENCE, Bits.BLOCK_CHECKSUM, Bits.CONTENT_SIZE, Bits.CONTENT_CHECKSUM
    };
    byte[] block = lz4Block(text).get(0);
    int header = LZ4_DEPENDENT_HEADER.length;
    return List.of(
        bare,
        write(text, out -> new LZ4FrameOutputStream(out, SIZE_64KB, text.length, all)),
        join(SKIPPABLE, bare, SKIPPABLE),
        join(LZ4_DEPENDENT_HEADER, Arrays.copyOfRange(bare, header, bare.length)),
        join(LZ4_LEGACY_MAGIC, number(block.length, 4), block));
  }

  static List<byte[]> lz4Java(byte[] text) throws IOException {
    return List.of(write(text, LZ4BlockOutputStream::new));
  }

  static List<byte[]> lz4Block(byte[] text) {
    return List.of(LZ4Factory.safeInstance().highCompressor().compress(text));
  }

  static List<byte[]> snappyFrames(byte[] text) throws IOException {
    byte[] frames = write(text, FramedSnappyCompressorOutputStream::new);
    byte[] identifier = write(new byte[0], FramedSnappyCompressorOutputStream::new);
    return List.of(frames, join(identifier, SNAPPY_PADDING, frames));
  }

  static List<byte[]> snappyBlock(byte[] text) throws IOException {
    return List.of(write(text, out -> new SnappyCompressorOutputStream(out, text.length)));
  }

  static List<byte[]> zstd(byte[] text) throws IOException {
    return List.of(
        Zstd.compress(text, 1),
        Zstd.compress(text, 19),
        write(text, out -> new ZstdOutputStreamNoFinalizer(out, 16).setWindowLog(10)),
        write(text, out -> new ZstdOutputStreamNoFinalizer(out, 3).setChecksum(true)),
        join(SKIPPABLE, Zstd.compress(text, -5), Zstd.compress(new byte[40])));
  }

  static List<byte[]> z(byte[] text) throws IOException {
    return List.of(
        write(text, ZOutputStream::new),
        write(text, out -> new ZOutputStream(out, Options.defaults().withCodeWidth(10))));
  }

  static List<byte[]> lz78(byte[] text) throws IOException {
    byte[] member = write(text, Lz78OutputStream::new);
    Options restarting = Options.defaults().withDictionaryLimit(5 + text.length / 500);
    return List.of(
        member,
        write(text, out -> new Lz78OutputStream(out, restarting)),
        join(write(new byte[7], Lz78OutputStream::new), member));
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(whole::writeBytes);
    return whole.toByteArray();
  }

  /** Returns {@code value} in {@code width} bytes, the lowest first. */
  static byte[] number(long value, int width) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(LITTLE_ENDIAN).putLong(value);
    return Arrays.copyOf(bytes.array(), width);
  }

  private static List<byte[]> deflated(byte[] text, boolean raw) throws IOException {
    List<byte[]> files = new ArrayList<>();
    // A long text that is stored would only make a long seed.
    for (int level : text.length > 1000 ? new int[] {9} : new int[] {0, 1, 9}) {
      Deflater deflater = new Deflater(level, raw);
      files.add(write(text, out -> new DeflaterOutputStream(out, deflater, level == 1)));
      deflater.end();
    }
    return files;
  }

  /** Flushes midway, which ends a block in most formats. */
  private static byte[] write(byte[] text, Opener opener) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = opener.open(file)) {
      int half = text.length / 2;
      out.write(text, 0, half);
      out.flush();
      out.write(text, half, text.length - half);
    }
    return file.toByteArray();
  }
}
