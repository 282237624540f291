package dev.lz78j.io.pipeline;

import dev.lz78j.io.Format;
import dev.lz78j.io.archive.zip.ZipMethod;
import dev.lz78j.io.archive.zip.ZipReader;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.bzip2.Bzip2Format;
import dev.lz78j.io.format.deflate.Deflate64Format;
import dev.lz78j.io.format.deflate.GzipFormat;
import dev.lz78j.io.format.deflate.RawDeflateFormat;
import dev.lz78j.io.format.deflate.ZlibFormat;
import dev.lz78j.io.format.grammar.TextGrammarFormat;
import dev.lz78j.io.format.lz4.FirefoxLz4Format;
import dev.lz78j.io.format.lz4.HadoopLz4Format;
import dev.lz78j.io.format.lz4.Lz4FrameFormat;
import dev.lz78j.io.format.lz4.Lz4JavaFormat;
import dev.lz78j.io.format.lz4.RawLz4Format;
import dev.lz78j.io.format.lz4.SizedLz4Format;
import dev.lz78j.io.format.lz77.RawLz77Format;
import dev.lz78j.io.format.lz78.Lz78Format;
import dev.lz78j.io.format.plain.PlainFormat;
import dev.lz78j.io.format.repair.RePairFormat;
import dev.lz78j.io.format.sequitur.SequiturFormat;
import dev.lz78j.io.format.slg.SlgFormat;
import dev.lz78j.io.format.slp.SlpFormat;
import dev.lz78j.io.format.snappy.HadoopSnappyFormat;
import dev.lz78j.io.format.snappy.RawSnappyFormat;
import dev.lz78j.io.format.snappy.SnappyFrameFormat;
import dev.lz78j.io.format.snappy.SnappyJavaFormat;
import dev.lz78j.io.format.xz.LzipFormat;
import dev.lz78j.io.format.xz.LzmaFormat;
import dev.lz78j.io.format.xz.XzFormat;
import dev.lz78j.io.format.xz.ZipLzmaFormat;
import dev.lz78j.io.format.z.ZFormat;
import dev.lz78j.io.format.zstd.ZstdFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The reader of each format. Only the classes of those that are asked for get loaded. */
public final class Readers {
  private Readers() {}

  static FormatReader of(Format format) {
    return switch (format) {
      case LZ78 -> new Lz78Format();
      case SLP -> new SlpFormat();
      case Z -> new ZFormat();
      case GZIP -> new GzipFormat();
      case LZ4 -> new Lz4FrameFormat();
      case LZ4_JAVA -> new Lz4JavaFormat();
      case ZSTD -> new ZstdFormat();
      case SNAPPY -> new SnappyFrameFormat();
      case XZ -> new XzFormat();
      case BZIP2 -> new Bzip2Format();
      case ZLIB -> new ZlibFormat();
      case DEFLATE -> new RawDeflateFormat();
      case LZ4_RAW -> new RawLz4Format();
      case SNAPPY_RAW -> new RawSnappyFormat();
      case REPAIR -> new RePairFormat();
      case SEQUITUR -> new SequiturFormat();
      case SLG -> new SlgFormat();
      case GRAMMAR -> new TextGrammarFormat();
      case LZ77 -> new RawLz77Format();
      case LZ77_32 -> new RawLz77Format(32);
      case LZ77_40 -> new RawLz77Format(40);
      case LZ77_64 -> new RawLz77Format(64);
      case SNAPPY_JAVA -> new SnappyJavaFormat();
      case LZ4_FIREFOX -> new FirefoxLz4Format();
      case LZ4_SIZED -> new SizedLz4Format();
      case LZ4_HADOOP -> new HadoopLz4Format();
      case SNAPPY_HADOOP -> new HadoopSnappyFormat();
      case LZMA -> new LzmaFormat();
      case LZIP -> new LzipFormat();
      case ZIP -> in -> new Content.Bytes(new ZipText(in));
      case PLAIN -> new PlainFormat();
    };
  }

  /** Starts reading. A library that is missing or too old becomes an error that names it. */
  static Content open(Format format, Input in) throws IOException {
    FormatReader reader = of(format);
    String library = reader.library();
    return library == null ? reader.open(in) : new LibraryGuard(format, library).open(reader, in);
  }

  /** Opens a zip, with the decoders that its entries need. */
  public static ZipReader openZip(Input zip) throws IOException {
    return new ZipReader(zip, Readers::openEntry);
  }

  private static InputStream openEntry(ZipMethod method, Input data, long size) throws IOException {
    if (method != ZipMethod.LZMA && method != ZipMethod.DEFLATE64) {
      return openText(data);
    }
    FormatReader reader =
        method == ZipMethod.LZMA ? new ZipLzmaFormat(size) : new Deflate64Format();
    LibraryGuard guard = new LibraryGuard(Format.ZIP, Objects.requireNonNull(reader.library()));
    return new TextInputStream(guard.open(reader, data).text(), () -> {});
  }

  /** Opens the text of a layer of an archive. Closing it closes the memory of the input. */
  public static InputStream openText(Input layer) throws IOException {
    OpenSource source = OpenSource.of(layer, OpenSource.Unknown.REFUSE, null);
    try {
      return new TextInputStream(source.text(), source);
    } catch (Throwable e) {
      Failures.closeAfter(e, source);
      throw e;
    }
  }
}
