package dev.lz78j.conformance.fuzz;

import static dev.lz78j.conformance.fuzz.Routes.MAX_LENGTH;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.lz78j.io.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import net.jpountz.lz4.LZ4BlockInputStream;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4SafeDecompressor;
import net.jpountz.xxhash.XXHash32;
import net.jpountz.xxhash.XXHashFactory;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyDialect;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;

/** Other people's decoders, each made to read all members and to refuse bytes after them. */
final class Peers {
  private static final LZ4SafeDecompressor LZ4 = LZ4Factory.safeInstance().safeDecompressor();
  private static final int Z_TABLE_KIB = 1024;

  private Peers() {}

  private interface Opener {
    InputStream open(InputStream file) throws IOException;
  }

  static byte[] gzip(byte[] file) throws IOException {
    return read(
        file,
        in ->
            GzipCompressorInputStream.builder()
                .setInputStream(in)
                .setDecompressConcatenated(true)
                .get());
  }

  static byte[] jdkGzip(byte[] file) throws IOException {
    return read(file, GZIPInputStream::new);
  }

  static byte[] zlib(byte[] file) throws IOException {
    return inflate(file, false);
  }

  static byte[] deflate(byte[] file) throws IOException {
    return inflate(file, true);
  }

  static byte[] lz4Frames(byte[] file) throws IOException {
    return lz4(Format.LZ4, LZ4, file);
  }

  static byte[] lz4Java(byte[] file) throws IOException {
    return lz4(Format.LZ4_JAVA, LZ4, file);
  }

  static byte[] lz4Block(byte[] file) throws IOException {
    return lz4(Format.LZ4_RAW, LZ4, file);
  }

  static Variant.Peer lenientLz4(Format format) {
    return file -> lz4(format, new LenientLz4(), file);
  }

  static byte[] commonsLz4Frames(byte[] file) throws IOException {
    return readPastEmptyBlocks(file, in -> new FramedLZ4CompressorInputStream(in, true));
  }

  static byte[] snappyFrames(byte[] file) throws IOException {
    return readPastEmptyBlocks(
        file,
        in -> new FramedSnappyCompressorInputStream(in, 1 << 16, FramedSnappyDialect.STANDARD));
  }

  static byte[] snappyBlock(byte[] file) throws IOException {
    // No element yields more than 22 times its size, so this window holds the whole text.
    return read(file, in -> new SnappyCompressorInputStream(in, 22 * file.length + 1));
  }

  static byte[] zstd(byte[] file) throws IOException {
    return read(file, in -> new ZstdInputStreamNoFinalizer(in).setLongMax(31));
  }

  static byte[] z(byte[] file) throws IOException {
    return read(file, in -> new ZCompressorInputStream(in, Z_TABLE_KIB));
  }

  private static byte[] lz4(Format format, LZ4SafeDecompressor blocks, byte[] file)
      throws IOException {
    if (format == Format.LZ4) {
      XXHash32 hash = XXHashFactory.safeInstance().hash32();
      return read(file, in -> new LZ4FrameInputStream(in, blocks, hash));
    }
    if (format == Format.LZ4_RAW) {
      return blocks.decompress(file, Math.min(MAX_LENGTH, 255 * file.length));
    }
    ByteArrayInputStream in = new ByteArrayInputStream(file);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    LZ4BlockInputStream.Builder members =
        LZ4BlockInputStream.newBuilder().withDecompressor(blocks).withAcceptOversizedBlocks(true);
    // Told to go on after an end mark, the peer would not miss the last one.
    do {
      try (InputStream member = members.build(in)) {
        text.write(member.readNBytes(MAX_LENGTH + 1));
      }
    } while (in.available() > 0 && text.size() <= MAX_LENGTH);
    return text.toByteArray();
  }

  private static byte[] read(byte[] file, Opener opener) throws IOException {
    // Some peers take no bytes for no members.
    if (file.length == 0) {
      throw new IOException("the file is empty");
    }
    ByteArrayInputStream in = new ByteArrayInputStream(file);
    try (InputStream decoder = opener.open(in)) {
      byte[] text = decoder.readNBytes(MAX_LENGTH + 1);
      if (in.available() > 0) {
        throw new IOException("bytes are left over");
      }
      return text;
    }
  }

  /** commons-compress reports an end at an empty block, and verifies it only if asked on. */
  private static byte[] readPastEmptyBlocks(byte[] file, Opener opener) throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(file);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (InputStream decoder = opener.open(in)) {
      for (int left = -1; left != 0 && text.size() <= MAX_LENGTH; ) {
        left = in.available();
        text.write(decoder.readNBytes(MAX_LENGTH + 1));
        if (left > 0 && left == in.available() && text.size() <= MAX_LENGTH) {
          throw new IOException("bytes are left over");
        }
      }
    }
    return text.toByteArray();
  }

  private static byte[] inflate(byte[] file, boolean raw) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    byte[] piece = new byte[1 << 12];
    Inflater inflater = new Inflater(raw);
    try {
      inflater.setInput(file);
      while (text.size() <= MAX_LENGTH) {
        int count = inflater.inflate(piece);
        text.write(piece, 0, count);
        int left = inflater.getRemaining();
        if (inflater.finished() && left == 0) {
          return text.toByteArray();
        } else if (inflater.finished() && !raw) {
          inflater.reset();
          inflater.setInput(file, file.length - left, left);
        } else if (count == 0) {
          break;
        }
      }
      throw new IOException("the stream does not end with the file");
    } catch (DataFormatException e) {
      throw new IOException(e);
    } finally {
      inflater.end();
    }
  }
}
