package dev.lz78j.io;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.BatchedPhrases;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.OpenSource.Unknown;
import dev.lz78j.io.files.PendingFile;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.slp.SlpWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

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
  private static final int BUFFER_SIZE = 1 << 16;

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
    return encode(OpenSource.of(source, options, Unknown.REFUSE), target);
  }

  /** Opens the text of a compressed source. Skipping in a grammar or a parse expands nothing. */
  public static InputStream openText(Source source, Options options) throws IOException {
    OpenSource open = OpenSource.of(source, options, Unknown.REFUSE);
    try {
      // Reading ahead would expand what a skip in other content passes over.
      boolean isSerial =
          open.content instanceof Content.Bytes || open.content instanceof Content.Tokens;
      TextSource text = isSerial ? open.readAhead(open.text()) : open.text();
      return new TextInputStream(text, both(open, source.stream));
    } catch (IOException | RuntimeException e) {
      open.close();
      throw e;
    }
  }

  /**
   * Verifies a compressed source and returns the length of its text. Grammars, raw parses and
   * {@code .lz78} are verified without expanding them.
   */
  public static long test(Source source, Options options) throws IOException {
    try (OpenSource open = OpenSource.of(source, options, Unknown.REFUSE)) {
      if (open.content instanceof Content.Grammar grammar) {
        return grammar.slp().length();
      } else if (open.content instanceof Content.WholeParse whole) {
        return whole.parse().length();
      } else if (open.content instanceof Content.Phrases phrases) {
        return phrases.verify();
      }
      return copy(open.text(), Long.MAX_VALUE, OutputStream.nullOutputStream(), open);
    }
  }

  /** Opens the LZ78 phrases of a source. By default the dictionary never restarts. */
  public static Phrases phrases(Source source, Options options) throws IOException {
    Scheme scheme = new Scheme.Lz78(options.dictionaryLimit().orElse(Options.UNLIMITED));
    OpenSource open = OpenSource.of(source, options, Unknown.PLAIN);
    return new BatchedPhrases(open.factorize(scheme), both(open, source.stream));
  }

  /** Measures the LZ78 factorization of a source. By default the dictionary never restarts. */
  public static Report stats(Source source, Options options) throws IOException {
    int limit = options.dictionaryLimit().orElse(Options.UNLIMITED);
    Options lz78 = options.withTarget(Target.LZ78).withDictionaryLimit(limit);
    return encode(OpenSource.of(source, lz78, Unknown.PLAIN), OutputStream.nullOutputStream());
  }

  /**
   * Writes {@code length} bytes of the text from {@code offset}, which counts from 0. The source is
   * read no further than that, so a checksum at its end may go unverified.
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
    try (OpenSource open = OpenSource.of(source, options, Unknown.PLAIN)) {
      TextSource text = open.text();
      return text.skip(offset) < offset ? -1 : copy(text, length, target, open);
    }
  }

  /** Returns a grammar for the text of a source. */
  public static Slp readGrammar(Source source, Options options) throws IOException {
    try (OpenSource open = OpenSource.of(source, options, Unknown.PLAIN)) {
      return GrammarReading.read(open);
    }
  }

  /** Writes a grammar in the {@code .slp} format. */
  public static void writeGrammar(Slp grammar, OutputStream target) throws IOException {
    SlpWriter.write(grammar, target);
  }

  private static Report encode(OpenSource source, OutputStream target) throws IOException {
    try (Encoding encoding = new Encoding(source, target)) {
      return encoding.run();
    }
  }

  private static long copy(TextSource text, long length, OutputStream target, OpenSource source)
      throws IOException {
    byte[] buffer = new byte[(int) Math.min(length, BUFFER_SIZE)];
    long done = 0;
    while (done < length) {
      Interrupts.check();
      int count = text.read(buffer, 0, (int) Math.min(length - done, buffer.length));
      if (count < 0) {
        break;
      }
      target.write(buffer, 0, count);
      done += count;
      source.in.options().progressListener().update(done, source.in.fractionRead());
    }
    return done;
  }

  /** Closes some work, and then what it reads from, if that needs closing. */
  private static Closeable both(Closeable work, @Nullable Closeable input) {
    return () -> {
      try (input) {
        work.close();
      }
    };
  }
}
