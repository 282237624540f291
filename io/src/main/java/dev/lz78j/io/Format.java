package dev.lz78j.io;

import dev.lz78j.io.archive.zip.ZipReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Detector;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The input formats. One that has a signature is recognised by the input's first bytes, whatever
 * the file is called. The others are chosen by the ending of the file's name, so in a stream or an
 * array they must be named:
 *
 * <pre>{@code
 * byte[] text = Transcoder.decompress(raw, Options.defaults().withFormat(Format.DEFLATE));
 * }</pre>
 *
 * <p>Later releases may add constants at the end.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum Format {
  /** This library's own format for LZ78 phrases. */
  LZ78("lz78", ".lz78"),

  /** This library's own binary format for a {@linkplain dev.lz78j.codec.Slp grammar}. */
  SLP("slp", ".slp"),

  /** The LZW format of Unix compress. */
  Z("z", ".Z", ".taz", ".z"),

  /** The gzip format of RFC 1952, BGZF included. */
  GZIP("gzip", ".gz", ".tgz", ".gzip", ".bgz"),

  /** LZ4 frames, legacy and skippable ones too. */
  LZ4("lz4", ".lz4", ".tlz4"),

  /** The {@code LZ4Block} stream of lz4-java. */
  LZ4_JAVA("lz4-java", ".lz4"),

  /** Zstandard, RFC 8878. */
  ZSTD("zstd", ".zst", ".tzst", ".zstd"),

  /** Snappy's framing format. */
  SNAPPY("snappy", ".sz", ".snappy"),

  /** The xz container. */
  XZ("xz", ".xz", ".txz"),

  /** The bzip2 format. */
  BZIP2("bzip2", ".bz2", ".tbz2", ".tbz"),

  /** The zlib format of RFC 1950. Its signature is weak, so its start must also decode. */
  ZLIB("zlib", ".zz", ".zlib", ".deflatez"),

  /** Raw DEFLATE of RFC 1951, without a header. It has no signature. */
  DEFLATE("deflate", ".deflate"),

  /** One LZ4 block, without a frame. */
  LZ4_RAW("lz4-raw", ".lz4", ".block_lz4"),

  /** One Snappy block, without framing. */
  SNAPPY_RAW("snappy-raw", ".snappy"),

  /** The two files of RePair, in its byte or integer variant, or of BigRePair. */
  REPAIR("repair", ".R", ".C"),

  /** What {@code sequitur -p} prints. */
  SEQUITUR("sequitur", ".sequitur"),

  /** The grammar that lz77-to-slp writes. */
  SLG("slg", ".slg"),

  /** This library's grammar for people to type. */
  GRAMMAR("grammar", ".grammar"),

  /** A raw LZ77 parse: pairs of position and length, in whichever of three widths is valid. */
  LZ77("lz77", ".lz77"),

  /** Pairs of position and length, 32 bits each. */
  LZ77_32("lz77-32"),

  /** Pairs of position and length, 40 bits each. */
  LZ77_40("lz77-40"),

  /** Pairs of position and length, 64 bits each. */
  LZ77_64("lz77-64"),

  /** Uncompressed bytes. Name this to take an input as it is, even if it looks compressed. */
  PLAIN("plain"),

  /**
   * The stream of snappy-java's {@code SnappyOutputStream}.
   *
   * @since 1.1
   */
  SNAPPY_JAVA("snappy-java", ".snappy"),

  /**
   * Firefox's LZ4 files, such as its sessions and bookmarks.
   *
   * @since 1.1
   */
  LZ4_FIREFOX("lz4-firefox", ".jsonlz4", ".mozlz4", ".baklz4"),

  /**
   * The length of the text in four bytes, and one LZ4 block.
   *
   * @since 1.1
   */
  LZ4_SIZED("lz4-sized", ".lz4"),

  /**
   * What Hadoop's {@code Lz4Codec} writes.
   *
   * @since 1.1
   */
  LZ4_HADOOP("lz4-hadoop", ".lz4"),

  /**
   * What Hadoop's {@code SnappyCodec} writes.
   *
   * @since 1.1
   */
  SNAPPY_HADOOP("snappy-hadoop", ".snappy"),

  /**
   * LZMA alone, the forerunner of xz.
   *
   * @since 1.1
   */
  LZMA("lzma", ".lzma", ".tlz"),

  /**
   * The lzip format, version 1.
   *
   * @since 1.1
   */
  LZIP("lzip", ".lz", ".tlz"),

  /**
   * A zip or jar, whose text is the contents of its entries in the order of its directory, as
   * {@code unzip -p} prints them. Each is verified against its size and CRC-32. A stream is first
   * copied, past 4 MiB to a temporary file, because the directory is at the end.
   *
   * <p>This format is never detected, and so lists no {@link #extensions}: name it with {@link
   * Options#withFormat}. {@link #isZip} recognises it.
   *
   * @since 1.1
   */
  ZIP("zip");

  private final String id;

  private final List<String> extensions;

  Format(String id, String... extensions) {
    this.id = id;

    this.extensions = List.of(extensions);
  }

  /**
   * Looks a format up by its name.
   *
   * @param id an {@link #id} such as {@code "gzip"}, in upper or lower case
   * @return the format, or empty if none has that name
   */
  public static Optional<Format> forId(String id) {
    return Arrays.stream(values()).filter(format -> format.id.equalsIgnoreCase(id)).findFirst();
  }

  /**
   * Recognises a format by the first bytes of a stream, and resets the stream.
   *
   * @param stream the bytes to look at, whose mark is replaced
   * @return the format, or empty for plain bytes, a zip, or a format without a signature
   * @throws IllegalArgumentException if the stream does not support {@link InputStream#mark}
   * @throws IOException if the stream cannot be read
   */
  public static Optional<Format> detect(InputStream stream) throws IOException {
    mark(stream);
    try {
      return Detector.detect(new Input(stream, null, Job.of(Options.defaults())));
    } finally {
      stream.reset();
    }
  }

  /**
   * Returns whether {@code stream} begins with the signature of a zip or jar, and resets the
   * stream. That is true of one that is cut or damaged later on, and false of one that has a
   * program before it, though {@link #ZIP} reads that too.
   *
   * @param stream the bytes to look at, whose mark is replaced
   * @return true if its first four bytes are those of a zip, be it an empty one
   * @throws IllegalArgumentException if the stream does not support {@link InputStream#mark}
   * @throws IOException if the stream cannot be read
   * @since 1.1
   */
  public static boolean isZip(InputStream stream) throws IOException {
    mark(stream);
    try {
      return ZipReader.matches(new Input(stream, null, Job.of(Options.defaults())));
    } finally {
      stream.reset();
    }
  }

  private static void mark(InputStream stream) {
    if (!stream.markSupported()) {
      throw new IllegalArgumentException("detection needs a stream that supports mark");
    }
    stream.mark(Input.MAX_LOOKAHEAD + 1);
  }

  /**
   * Returns the name of this format in messages and on the command line.
   *
   * @return a lower-case name such as {@code "gzip"} or {@code "lz4-raw"}
   */
  public String id() {
    return id;
  }

  /**
   * Returns the usual endings of files in this format. Formats may share an ending.
   *
   * @return an unmodifiable list such as {@code [".xz", ".txz"]}, which may be empty
   */
  public List<String> extensions() {
    return extensions;
  }
}
