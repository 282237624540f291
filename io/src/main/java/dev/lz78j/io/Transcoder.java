package dev.lz78j.io;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.Slp;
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
import java.nio.file.CopyOption;
import java.nio.file.Path;
import java.util.List;

/**
 * Converts compressed data of any {@link Format} into LZ78 or Unix {@code .Z}, without expanding it
 * where that is faster. It also compresses plain bytes, decompresses, and examines a text.
 *
 * <pre>{@code
 * Report report = Transcoder.transcode(Path.of("corpus.zst"), Path.of("corpus.lz78"));
 * Transcoder.decompress(Path.of("corpus.lz78"), Path.of("corpus.txt"));
 * Transcoder.compress(
 *     Path.of("corpus.txt"),
 *     Path.of("corpus.Z"),
 *     Options.defaults().withTarget(Target.Z),
 *     StandardCopyOption.REPLACE_EXISTING);
 * }</pre>
 *
 * <p>The <em>text</em> of a source is its uncompressed bytes, whatever they are. All methods may be
 * called from several threads at once. None closes or flushes an output stream.
 *
 * <h2>Target files</h2>
 *
 * <p>A target file is written under a temporary name in its directory, and renamed when it is
 * whole. So a failure leaves no new file, and an old one unchanged. {@code REPLACE_EXISTING}
 * replaces a regular file or a symbolic link in one atomic step, but never the source. The target
 * gets the permissions of a new file, not those of the source or of the file that it replaces.
 *
 * <p>The options choose the output format. If the target's name ends like another one, such as
 * {@code a.Z} for {@code .lz78} data, there is a {@linkplain Options#withWarningListener warning}.
 *
 * <h2>Exceptions</h2>
 *
 * <p>These subclasses of {@link IOException} tell the causes of a failure apart:
 *
 * <ul>
 *   <li>{@link UnrecognizedFormatException}: the input is in no known format, or not in the one
 *       that was named. Methods that examine a text take unknown input as plain bytes instead; each
 *       says so.
 *   <li>{@link CorruptInputException}: it is damaged or truncated.
 *   <li>{@link UnsupportedFeatureException}: it uses a feature that this library does not read.
 *   <li>{@link LimitExceededException}: it exceeds a limit of the {@link Options}.
 *   <li>{@link java.io.InterruptedIOException}: the thread was interrupted.
 * </ul>
 */
public final class Transcoder {

  private Transcoder() {}

  /**
   * Converts a compressed file into a new {@code .lz78} file, whose dictionary restarts after 2^24
   * phrases.
   *
   * @param source a file whose content or ending tells its format
   * @param target the file to create, which appears only when it is whole
   * @return the sizes, the number of phrases and the warnings
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws java.nio.file.FileAlreadyExistsException if the target exists
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   */
  public static Report transcode(Path source, Path target) throws IOException {
    return transcode(source, target, Options.defaults());
  }

  /**
   * Converts a compressed file into a new {@code .lz78} or {@code .Z} file.
   *
   * @param source a compressed file
   * @param target the file to create, which appears only when it is whole
   * @param options the formats of input and output, and the limits; unless they say otherwise, the
   *     dictionary restarts after 2^24 phrases
   * @return the sizes, the number of phrases and the warnings
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws java.nio.file.FileAlreadyExistsException if the target exists
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   */
  public static Report transcode(Path source, Path target, Options options) throws IOException {
    return new FileConversion(source, target).encode(options);
  }

  /**
   * Converts a compressed file into a {@code .lz78} or {@code .Z} file, which may replace another.
   *
   * @param source a compressed file
   * @param target the file to write, which appears or changes only when it is whole
   * @param options the formats of input and output, and the limits; unless they say otherwise, the
   *     dictionary restarts after 2^24 phrases
   * @param how nothing, or {@link java.nio.file.StandardCopyOption#REPLACE_EXISTING}
   * @return the sizes, the number of phrases and the warnings
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws java.nio.file.FileAlreadyExistsException if the target exists and is not to be replaced
   * @throws UnsupportedOperationException for any other copy option
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   * @since 1.1
   */
  public static Report transcode(Path source, Path target, Options options, CopyOption... how)
      throws IOException {
    return new FileConversion(source, target, how).encode(options);
  }

  /**
   * Converts a compressed stream into {@code .lz78}, whose dictionary restarts after 2^24 phrases.
   * Closes neither stream.
   *
   * @param source bytes in a format that has a signature; they need no buffer
   * @param target where the output goes; after a failure it has an incomplete part
   * @return the sizes, the number of phrases and the warnings
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   */
  public static Report transcode(InputStream source, OutputStream target) throws IOException {
    return transcode(Source.of(source), target, Options.defaults());
  }

  /**
   * Converts a compressed source into {@code .lz78} or {@code .Z}. To compress a stream of plain
   * bytes, name {@link Format#PLAIN} in the options.
   *
   * @param source a compressed file or stream, or a grammar
   * @param target where the output goes; after a failure it has an incomplete part
   * @param options the formats of input and output, and the limits; unless they say otherwise, the
   *     dictionary restarts after 2^24 phrases
   * @return the sizes, the number of phrases and the warnings
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   */
  public static Report transcode(Source source, OutputStream target, Options options)
      throws IOException {
    return Report.ofEncoding(OpenSource.of(source.origin, options, Unknown.REFUSE), target);
  }

  /**
   * Converts a compressed array into {@code .lz78}, whose dictionary restarts after 2^24 phrases.
   *
   * @param compressed bytes in a format that has a signature
   * @return a new array, which must fit in the default memory limit
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged or exceeds a limit
   * @since 1.1
   */
  public static byte[] transcode(byte[] compressed) throws IOException {
    return transcode(compressed, Options.defaults());
  }

  /**
   * Converts a compressed array into {@code .lz78} or {@code .Z}.
   *
   * @param compressed bytes in a format that has a signature, or that the options name
   * @param options the formats of input and output, and the limits; unless they say otherwise, the
   *     dictionary restarts after 2^24 phrases
   * @return a new array, which must fit in the memory limit
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged or exceeds a limit
   * @since 1.1
   */
  public static byte[] transcode(byte[] compressed, Options options) throws IOException {
    Source source = Source.of(new ByteArrayInputStream(compressed));
    return InMemory.convert(options, (result, job) -> transcode(source, result, job));
  }

  /**
   * Compresses a file into a new {@code .lz78} file, whose dictionary restarts after 2^24 phrases.
   *
   * @param source any file; its bytes are taken as they are, even if they look compressed
   * @param target the file to create, which appears only when it is whole
   * @return the sizes, the number of phrases and the warnings
   * @throws java.nio.file.FileAlreadyExistsException if the target exists
   * @throws IOException if a limit is exceeded, or reading or writing fails
   * @since 1.1
   */
  public static Report compress(Path source, Path target) throws IOException {
    return compress(source, target, Options.defaults());
  }

  /**
   * Compresses a file into a {@code .lz78} or {@code .Z} file, which may replace another.
   *
   * @param source any file; its bytes are taken as they are, even if they look compressed
   * @param target the file to write, which appears or changes only when it is whole
   * @param options the output format and the limits; unless they say otherwise, the dictionary
   *     restarts after 2^24 phrases. An input format in them is ignored
   * @param how nothing, or {@link java.nio.file.StandardCopyOption#REPLACE_EXISTING}
   * @return the sizes, the number of phrases and the warnings
   * @throws java.nio.file.FileAlreadyExistsException if the target exists and is not to be replaced
   * @throws UnsupportedOperationException for any other copy option
   * @throws IOException if a limit is exceeded, or reading or writing fails
   * @since 1.1
   */
  public static Report compress(Path source, Path target, Options options, CopyOption... how)
      throws IOException {
    return transcode(source, target, options.withFormat(Format.PLAIN), how);
  }

  /**
   * Compresses an array into {@code .lz78}, whose dictionary restarts after 2^24 phrases.
   *
   * @param text any bytes; they are taken as they are, even if they look compressed
   * @return a new array, which must fit in the default memory limit
   * @throws IOException if a limit is exceeded, or the thread is interrupted
   * @since 1.1
   */
  public static byte[] compress(byte[] text) throws IOException {
    return compress(text, Options.defaults());
  }

  /**
   * Compresses an array into {@code .lz78} or {@code .Z}.
   *
   * @param text any bytes; they are taken as they are, even if they look compressed
   * @param options the output format and the limits; unless they say otherwise, the dictionary
   *     restarts after 2^24 phrases. An input format in them is ignored
   * @return a new array, which must fit in the memory limit
   * @throws IOException if a limit is exceeded, or the thread is interrupted
   * @since 1.1
   */
  public static byte[] compress(byte[] text, Options options) throws IOException {
    return InMemory.convert(options, (result, job) -> Encoding.compress(text, result, job));
  }

  /**
   * Decompresses a file of any known format into a new file. Warnings are dropped; to see them,
   * pass options with a listener.
   *
   * @param source a file whose content or ending tells its format
   * @param target the file to create, which appears only when it is whole
   * @return the length of the text, in bytes
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws java.nio.file.FileAlreadyExistsException if the target exists
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   * @since 1.1
   */
  public static long decompress(Path source, Path target) throws IOException {
    return decompress(source, target, Options.defaults());
  }

  /**
   * Decompresses a file of any known format into a file, which may replace another.
   *
   * @param source a compressed file
   * @param target the file to write, which appears or changes only when it is whole
   * @param options the input format, if it cannot be detected, the limits, and the listener that
   *     receives any warnings
   * @param how nothing, or {@link java.nio.file.StandardCopyOption#REPLACE_EXISTING}
   * @return the length of the text, in bytes
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws java.nio.file.FileAlreadyExistsException if the target exists and is not to be replaced
   * @throws UnsupportedOperationException for any other copy option
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   * @since 1.1
   */
  public static long decompress(Path source, Path target, Options options, CopyOption... how)
      throws IOException {
    return new FileConversion(source, target, how).decode(options);
  }

  /**
   * Decompresses an array.
   *
   * @param compressed bytes in any format that has a signature
   * @return the text, which must fit in the default memory limit and in an array
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged or exceeds a limit
   * @since 1.1
   */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, Options.defaults());
  }

  /**
   * Decompresses an array within the given limits.
   *
   * @param compressed bytes in any format that has a signature, or that the options name
   * @param options the input format, if it cannot be detected, and the limits
   * @return the text, which must fit in the memory limit and in an array
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged or exceeds a limit
   * @since 1.1
   */
  public static byte[] decompress(byte[] compressed, Options options) throws IOException {
    InputStream in = new ByteArrayInputStream(compressed);
    return InMemory.convert(
        options,
        (result, job) -> {
          try (OpenSource source = OpenSource.compressed(in, job)) {
            Decoding.expand(source, result);
          }
        });
  }

  /**
   * Opens a source of any known format as a stream of its text. A grammar or a raw LZ77 parse is
   * read whole here, and skipping in it expands nothing. In other formats, damage shows when a read
   * reaches it.
   *
   * <p>With several threads, a file is decoded ahead on a second one, which may call the warning
   * listener.
   *
   * @param source a compressed file or stream, or a grammar
   * @param options the input format, if it cannot be detected, and the limits
   * @return a stream that the caller closes, which also closes the source's stream
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   */
  public static InputStream openText(Source source, Options options) throws IOException {
    return Decoding.openText(source.origin, options);
  }

  /**
   * Opens the text of a file for reading in any order, with the default limits. See {@link
   * #openChannel(Source, Options)}.
   *
   * @param file a {@code .lz78} file, or a grammar such as {@code .slp}
   * @return a read-only channel at position 0, which the caller closes
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws UnsupportedFeatureException if it is in another format, such as gzip
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   * @since 1.1
   */
  public static SeekableByteChannel openChannel(Path file) throws IOException {
    return openChannel(Source.of(file), Options.defaults());
  }

  /**
   * Opens the text of a source for reading in any order. No byte is returned before its checksum is
   * verified.
   *
   * <p>A grammar is read whole here. In {@code .lz78}, a seek finds the {@linkplain
   * Options#withMemberSize member} without decoding the earlier ones, and decodes that member from
   * its start. The text before any damage can always be read. A position behind damage can be read
   * only if the damage is a single wrong byte, since otherwise the position cannot be proved.
   *
   * @param source a {@code .lz78} that is a regular file, or a grammar in any format
   * @param options the input format, if it cannot be detected, and the limits
   * @return a read-only channel at position 0, which the caller closes
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws UnsupportedFeatureException if it is in another format, or is a stream of {@code .lz78}
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   * @since 1.1
   */
  public static SeekableByteChannel openChannel(Source source, Options options) throws IOException {
    return Decoding.openChannel(source.origin, options);
  }

  /**
   * Lists the members of a {@code .lz78} without decoding them. It verifies the checksums of the
   * blocks; {@link #test} verifies that of the text too. For very many members, use a {@link
   * MemberCursor}.
   *
   * @param source a file or a stream in the {@code .lz78} format
   * @param options the limits, the strictness and the warning listener; their format is ignored
   * @return an unmodifiable list of at least one member, in the order of the file
   * @throws UnrecognizedFormatException if the source is in any other format, or in none
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   * @since 1.1
   */
  public static List<Member> list(Source source, Options options) throws IOException {
    try (MemberCursor cursor = MemberCursor.open(source, options)) {
      return cursor.remaining();
    }
  }

  /**
   * Verifies a compressed source by reading all of it. Grammars, raw LZ77 parses and {@code .lz78}
   * are verified without expanding them.
   *
   * @param source a compressed file or stream; for a zip, name {@link Format#ZIP} in the options
   * @param options the input format, if it cannot be detected, and the limits
   * @return the length of the text, in bytes
   * @throws UnrecognizedFormatException if the source is in no known format, as plain bytes are
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   */
  public static long test(Source source, Options options) throws IOException {
    return Decoding.verify(source.origin, options);
  }

  /**
   * Opens the LZ78 phrases of a text.
   *
   * @param source compressed data; input in no known format is taken as plain bytes
   * @param options the input format, the engine and the limits; unless they say otherwise, the
   *     dictionary never restarts
   * @return a cursor that the caller closes, which also closes the source's stream
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   */
  public static Phrases phrases(Source source, Options options) throws IOException {
    return Decoding.phrases(source.origin, options);
  }

  /**
   * Counts the LZ78 phrases of a text, and writes nothing. {@link Source#slice} selects a part of
   * the text, and {@link Study} counts its prefixes or windows.
   *
   * @param source compressed data; input in no known format is taken as plain bytes
   * @param options the input format, the engine and the limits; unless they say otherwise, the
   *     dictionary never restarts
   * @return the report of writing one member of {@code .lz78}, whatever the target and the member
   *     size of the options
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   */
  public static Report stats(Source source, Options options) throws IOException {
    return Report.ofEncoding(
        Encoding.openToMeasure(source.origin, options), OutputStream.nullOutputStream());
  }

  /**
   * Decodes a range of a text. The source is read no further than that range, so a checksum at its
   * end may go unverified. In a grammar, nothing before the offset is decoded. In a {@code .lz78}
   * file, the earlier members are not, and damage in them counts as for {@link #openChannel(Source,
   * Options) openChannel}.
   *
   * @param source compressed data; input in no known format is taken as plain bytes
   * @param offset the position of the first byte in the text, from 0
   * @param length the most bytes to write; {@link Long#MAX_VALUE} for all that follow
   * @param target where the bytes go
   * @param options the input format, if it cannot be detected, and the limits
   * @return the number of bytes written, which is less than {@code length} if the text ends first,
   *     or -1 if it ends before {@code offset}
   * @throws IllegalArgumentException if the offset or the length is negative
   * @throws IOException if the source is damaged or exceeds a limit, or reading or writing fails
   */
  public static long extract(
      Source source, long offset, long length, OutputStream target, Options options)
      throws IOException {
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException("the offset and the length must not be negative");
    }
    return Decoding.extract(source.origin, offset, length, target, options);
  }

  /**
   * Reads a grammar, or builds one for the text of any other source.
   *
   * @param source compressed data; input in no known format is taken as plain bytes
   * @param options the input format, and the limits, of which those on rules and memory bound the
   *     grammar
   * @return a grammar of the text; its rules depend on the source's format and on the engine
   * @throws IOException if the source is damaged, exceeds a limit, or cannot be read
   */
  public static Slp readGrammar(Source source, Options options) throws IOException {
    return GrammarReading.read(source.origin, options);
  }

  /**
   * Writes a grammar in the {@code .slp} format, which {@link #readGrammar} reads.
   *
   * @param grammar the rules to write
   * @param target where they go; it is neither flushed nor closed
   * @throws IOException if writing fails
   */
  public static void writeGrammar(Slp grammar, OutputStream target) throws IOException {
    SlpWriter.write(grammar, target);
  }
}
