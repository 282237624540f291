package dev.lz78j.io;

import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.bzip2.Bzip2Format;
import dev.lz78j.io.format.deflate.GzipFormat;
import dev.lz78j.io.format.deflate.RawDeflateFormat;
import dev.lz78j.io.format.deflate.ZlibFormat;
import dev.lz78j.io.format.grammar.TextGrammarFormat;
import dev.lz78j.io.format.lz4.Lz4FrameFormat;
import dev.lz78j.io.format.lz4.Lz4JavaFormat;
import dev.lz78j.io.format.lz4.RawLz4Format;
import dev.lz78j.io.format.lz77.RawLz77Format;
import dev.lz78j.io.format.lz78.Lz78Format;
import dev.lz78j.io.format.plain.PlainFormat;
import dev.lz78j.io.format.repair.RePairFormat;
import dev.lz78j.io.format.sequitur.SequiturFormat;
import dev.lz78j.io.format.slg.SlgFormat;
import dev.lz78j.io.format.slp.SlpFormat;
import dev.lz78j.io.format.snappy.RawSnappyFormat;
import dev.lz78j.io.format.snappy.SnappyFrameFormat;
import dev.lz78j.io.format.xz.XzFormat;
import dev.lz78j.io.format.z.ZFormat;
import dev.lz78j.io.format.zstd.ZstdFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The input formats. Those with a signature are recognised by their content, the others by the
 * ending of the file's name or through {@link Options#withFormat}.
 */
@SuppressWarnings("ImmutableEnumChecker") // Readers have no state, and the lists are unmodifiable.
public enum Format {
  /** This library's container of LZ78 phrases. */
  LZ78("lz78", new Lz78Format(), ".lz78"),

  /** This library's binary grammar. */
  SLP("slp", new SlpFormat(), ".slp"),

  /** The LZW format of Unix compress. */
  Z("z", new ZFormat(), ".Z", ".taz"),

  /** RFC 1952. */
  GZIP("gzip", new GzipFormat(), ".gz", ".tgz", ".gzip"),

  /** LZ4 frames, legacy and skippable ones too. */
  LZ4("lz4", new Lz4FrameFormat(), ".lz4", ".tlz4"),

  /** The {@code LZ4Block} stream of lz4-java. */
  LZ4_JAVA("lz4-java", new Lz4JavaFormat(), ".lz4"),

  /** Zstandard, RFC 8878. */
  ZSTD("zstd", new ZstdFormat(), ".zst", ".tzst", ".zstd"),

  /** Snappy's framing format. */
  SNAPPY("snappy", new SnappyFrameFormat(), ".sz", ".snappy"),

  /** The xz container. */
  XZ("xz", new XzFormat(), ".xz", ".txz"),

  /** The bzip2 format. */
  BZIP2("bzip2", new Bzip2Format(), ".bz2", ".tbz2", ".tbz"),

  /** RFC 1950. Its signature is the weakest, so it is tried last. */
  ZLIB("zlib", new ZlibFormat(), ".zz", ".zlib", ".deflatez"),

  /** RFC 1951, without a header. */
  DEFLATE("deflate", new RawDeflateFormat(), ".deflate"),

  /** One LZ4 block, without a frame. */
  LZ4_RAW("lz4-raw", new RawLz4Format(), ".lz4", ".block_lz4"),

  /** One Snappy block, without framing. */
  SNAPPY_RAW("snappy-raw", new RawSnappyFormat(), ".snappy"),

  /** The two files of RePair, in its byte or integer variant, or of BigRePair. */
  REPAIR("repair", new RePairFormat(), ".R", ".C"),

  /** What {@code sequitur -p} prints. */
  SEQUITUR("sequitur", new SequiturFormat(), ".sequitur"),

  /** The grammar that lz77-to-slp writes. */
  SLG("slg", new SlgFormat(), ".slg"),

  /** This library's grammar for people to type. */
  GRAMMAR("grammar", new TextGrammarFormat(), ".grammar"),

  /** Pairs of position and length, in whichever width is valid. */
  LZ77("lz77", new RawLz77Format(), ".lz77"),

  /** Pairs of position and length, 32 bits each. */
  LZ77_32("lz77-32", new RawLz77Format(32)),

  /** Pairs of position and length, 40 bits each. */
  LZ77_40("lz77-40", new RawLz77Format(40)),

  /** Pairs of position and length, 64 bits each. */
  LZ77_64("lz77-64", new RawLz77Format(64)),

  /** Bytes that stand for themselves. */
  PLAIN("plain", new PlainFormat());

  private final String id;
  private final FormatReader reader;
  private final List<String> extensions;

  Format(String id, FormatReader reader, String... extensions) {
    this.id = id;
    this.reader = reader;
    this.extensions = List.of(extensions);
  }

  /** Returns the format whose {@link #id} this is, in any case. */
  public static Optional<Format> forId(String id) {
    return Arrays.stream(values()).filter(format -> format.id.equalsIgnoreCase(id)).findFirst();
  }

  /**
   * Returns the format whose signature {@code stream} begins with, and resets the stream.
   *
   * @throws IllegalArgumentException if the stream does not support {@link InputStream#mark}
   */
  public static Optional<Format> detect(InputStream stream) throws IOException {
    if (!stream.markSupported()) {
      throw new IllegalArgumentException("detection needs a stream that supports mark");
    }
    stream.mark(Input.MAX_LOOKAHEAD + 1);
    try {
      return Detector.detect(new Input(stream, null, Options.defaults()));
    } finally {
      stream.reset();
    }
  }

  /** Returns the name of this format in messages and on the command line. */
  public String id() {
    return id;
  }

  /** Returns the usual endings of file names, each with its dot. */
  public List<String> extensions() {
    return extensions;
  }

  FormatReader reader() {
    return reader;
  }
}
