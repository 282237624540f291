package dev.lz78j.io;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.Slp;
import dev.lz78j.io.files.PendingFile;
import dev.lz78j.io.format.slp.SlpWriter;
import dev.lz78j.io.pipeline.Decoding;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.GrammarReading;
import dev.lz78j.io.pipeline.InMemory;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.List;

/**
 * Turns compressed data of any {@link Format} into LZ78, without expanding it where that is faster.
 *
 * <pre>{@code
 * Transcoder.transcode(Path.of("corpus.zst"), Path.of("corpus.lz78"));
 * }</pre>
 *
 * <p>Input in no known format is an {@link UnrecognizedFormatException} for the methods that
 * convert or verify, and plain bytes for those that study a text. Bad input is a {@link
 * CorruptInputException}, an {@link UnsupportedFeatureException} or a {@link
 * LimitExceededException}. An interrupt is an {@link java.io.InterruptedIOException}. No method
 * closes or flushes an output stream.
 */
public final class Transcoder {

  private Transcoder() {}

  /** Transcodes a file into a new {@code .lz78} file, which appears only when it is whole. */
  public static Report transcode(Path source, Path target) throws IOException {
    return transcode(source, target, Options.defaults());
  }

  /**
   * Transcodes a file into a new one, which appears only when it is whole.
   *
   * @throws java.nio.file.FileAlreadyExistsException if {@code target} exists
   */
  public static Report transcode(Path source, Path target, Options options) throws IOException {
    try (PendingFile file = new PendingFile(target, false)) {
      Report report = transcode(Source.of(source), file.stream(), options);
      file.commit();
      return report;
    }
  }

  /** Transcodes a stream into {@code .lz78}. Closes neither. */
  public static Report transcode(InputStream source, OutputStream target) throws IOException {
    return transcode(Source.of(source), target, Options.defaults());
  }

  /** Transcodes a source. To compress plain bytes, name {@link Format#PLAIN} in the options. */
  public static Report transcode(Source source, OutputStream target, Options options)
      throws IOException {
    return Report.ofEncoding(OpenSource.of(source.origin, options, Unknown.REFUSE), target);
  }

  /** Returns compressed bytes in any format that can be detected as {@code .lz78}. */
  public static byte[] transcode(byte[] compressed) throws IOException {
    return transcode(compressed, Options.defaults());
  }

  /** Returns compressed bytes as the target of {@code options}. The result counts as memory. */
  public static byte[] transcode(byte[] compressed, Options options) throws IOException {
    Source source = Source.of(new ByteArrayInputStream(compressed));
    return InMemory.convert(options, (result, job) -> transcode(source, result, job));
  }

  /** Returns plain bytes as {@code .lz78}. */
  public static byte[] compress(byte[] text) throws IOException {
    return compress(text, Options.defaults());
  }

  /** Returns plain bytes as the target of {@code options}, whatever they look like. */
  public static byte[] compress(byte[] text, Options options) throws IOException {
    return InMemory.convert(options, (result, job) -> Encoding.compress(text, result, job));
  }

  /** Returns the text of compressed bytes in any format that can be detected. */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, Options.defaults());
  }

  /** Returns the text of compressed bytes. The result counts as memory. */
  public static byte[] decompress(byte[] compressed, Options options) throws IOException {
    InputStream in = new ByteArrayInputStream(compressed);
    return InMemory.convert(
        options,
        (result, job) -> {
          try (OpenSource source = OpenSource.of(in, job, Unknown.REFUSE)) {
            Decoding.expand(source, result);
          }
        });
  }

  /** Opens the text of a compressed source. Skipping in a grammar or a parse expands nothing. */
  public static InputStream openText(Source source, Options options) throws IOException {
    return Decoding.openText(source.origin, options);
  }

  /** Opens the text of a {@code .lz78} or {@code .slp} file for reading in any order. */
  public static SeekableByteChannel openChannel(Path file) throws IOException {
    return openChannel(Source.of(file), Options.defaults());
  }

  /**
   * Opens the text of a grammar, or of a {@code .lz78} that is a regular file, as a read-only
   * channel. No byte is handed out before its checksum has held. A grammar is read whole here. In
   * {@code .lz78}, a seek hops to the {@linkplain Options#withMemberSize member} and reads that
   * from its start; a damaged member fails only the reads that need it.
   *
   * @throws UnsupportedFeatureException if the source is of another kind
   */
  public static SeekableByteChannel openChannel(Source source, Options options) throws IOException {
    return Decoding.openChannel(source.origin, options);
  }

  /** Returns the members of a {@code .lz78} without decoding them, so damage may go unnoticed. */
  public static List<Member> list(Source source, Options options) throws IOException {
    return Decoding.list(source.origin, options);
  }

  /**
   * Verifies a compressed source and returns the length of its text. Grammars, raw parses and
   * {@code .lz78} are verified without expanding them.
   */
  public static long test(Source source, Options options) throws IOException {
    return Decoding.verify(source.origin, options);
  }

  /** Opens the LZ78 phrases of a source. By default the dictionary never restarts. */
  public static Phrases phrases(Source source, Options options) throws IOException {
    return Decoding.phrases(source.origin, options);
  }

  /** Measures the LZ78 factorization of a source. By default the dictionary never restarts. */
  public static Report stats(Source source, Options options) throws IOException {
    return Report.ofEncoding(
        Encoding.openToMeasure(source.origin, options), OutputStream.nullOutputStream());
  }

  /**
   * Writes {@code length} bytes of the text from {@code offset}, which counts from 0. The source is
   * read no further than that, so a checksum at its end may go unverified. In a {@code .lz78} file,
   * it hops over the members before the offset.
   *
   * @return the number of bytes written, which is less than {@code length} if the text ends first,
   *     or -1 if it ends before {@code offset}
   */
  public static long extract(
      Source source, long offset, long length, OutputStream target, Options options)
      throws IOException {
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException("the offset and the length must not be negative");
    }
    return Decoding.extract(source.origin, offset, length, target, options);
  }

  /** Returns a grammar for the text of a source. */
  public static Slp readGrammar(Source source, Options options) throws IOException {
    return GrammarReading.read(source.origin, options);
  }

  /** Writes a grammar in the {@code .slp} format. */
  public static void writeGrammar(Slp grammar, OutputStream target) throws IOException {
    SlpWriter.write(grammar, target);
  }
}
