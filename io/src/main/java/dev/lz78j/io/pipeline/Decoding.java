package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.engine.BatchedPhrases;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.encoder.Plan;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.RandomText;
import dev.lz78j.io.format.ShortPhrases;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;

/**
 * The ways to read a source without encoding it: as a text, in part, as phrases, or to verify it.
 */
public final class Decoding {
  private static final int BUFFER_SIZE = 1 << 16;

  private Decoding() {}

  /** Opens the text of a compressed source. Closing it closes the origin's stream too. */
  public static InputStream openText(Origin origin, Options options) throws IOException {
    OpenSource open = OpenSource.of(origin, options, Unknown.REFUSE);
    try {
      boolean isInMemory =
          open.content instanceof Content.Grammar || open.content instanceof Content.WholeParse;
      TextSource text = isInMemory ? open.text() : open.readAhead(open.text());
      return new TextInputStream(text, both(open, origin), open.isRegularFile || isInMemory);
    } catch (IOException | RuntimeException e) {
      open.close();
      throw e;
    }
  }

  /** Opens the text of a grammar, or of a {@code .lz78} that is a regular file, for seeking. */
  public static SeekableByteChannel openChannel(Origin origin, Options options) throws IOException {
    OpenSource open = OpenSource.of(origin, options, Unknown.REFUSE);
    try {
      RandomText text =
          open.content instanceof Content.Grammar grammar
              ? grammar
              : open.content instanceof Content.Pairs phrases ? phrases.randomText() : null;
      if (text == null) {
        throw new UnsupportedFeatureException(
            "seeking needs a grammar or a regular .lz78 file, and this is a stream of "
                + open.format.id());
      }
      return new TextChannel(text, both(open, origin));
    } catch (Throwable e) {
      Failures.closeAfter(e, open);
      throw e;
    }
  }

  /** Opens the LZ78 phrases of a source. Closing them closes the origin's stream too. */
  public static Phrases phrases(Origin origin, Options options) throws IOException {
    Scheme scheme = Plan.toMeasure(options);
    OpenSource open = OpenSource.toStudy(origin, Job.of(options));
    return new BatchedPhrases(open.factorize(scheme), both(open, origin));
  }

  /** Verifies a compressed source and returns the length of its text. */
  public static long verify(Origin origin, Options options) throws IOException {
    try (OpenSource open = OpenSource.of(origin, options, Unknown.REFUSE)) {
      if (open.content instanceof Content.Grammar grammar) {
        return grammar.slp().length();
      } else if (open.content instanceof Content.WholeParse whole) {
        return whole.parse().length();
      } else if (open.content instanceof Content.Pairs phrases) {
        return phrases.verify();
      }
      return copy(open.text(), Long.MAX_VALUE, OutputStream.nullOutputStream(), open);
    }
  }

  /** Writes the text of a compressed source. */
  public static void expand(OpenSource source, OutputStream target) throws IOException {
    copy(source.text(), Long.MAX_VALUE, target, source);
  }

  /** Writes a part of the text, and returns its length, or -1 if the text ends before it. */
  public static long extract(
      Origin origin, long offset, long length, OutputStream target, Options options)
      throws IOException {
    try (OpenSource open = OpenSource.of(origin, options, Unknown.PLAIN)) {
      TextSource text = open.text();
      return text.skip(offset) < offset ? -1 : copy(text, length, target, open);
    }
  }

  private static long copy(TextSource text, long length, OutputStream target, OpenSource source)
      throws IOException {
    byte[] buffer = new byte[ShortPhrases.TEXT_LENGTH + 1];
    long done = 0;
    while (done < length) {
      Interrupts.check();
      int count = text.read(buffer, 0, (int) Math.min(length - done, buffer.length));
      if (count < 0) {
        break;
      }
      target.write(buffer, 0, count);
      done += count;
      buffer = count == buffer.length && count < BUFFER_SIZE ? new byte[BUFFER_SIZE] : buffer;
      source.in.job().update(done, source.in.fractionRead());
    }
    return done;
  }

  /** Closes some work, and then the stream that it reads from, if there is one. */
  private static Closeable both(Closeable work, Origin origin) {
    InputStream input = origin.root() instanceof Origin.Stream stream ? stream.stream() : null;
    return () -> {
      try (input) {
        work.close();
      }
    };
  }
}
