package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Prefix;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.phrase.StoredPhrases;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.OpenFile;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.format.TokenText;
import dev.lz78j.io.job.Job;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A source whose format is known and whose content is ready to be read, once. */
public final class OpenSource implements Closeable {
  /** What to make of input in no known format. */
  public enum Unknown {
    REFUSE,
    PLAIN
  }

  public final Input in;
  public final Format format;
  public final Content content;

  /** Whether a read always returns soon, so that another thread may do it and be waited for. */
  final boolean isRegularFile;

  private final @Nullable Closeable ownStream;
  private @Nullable ReadAhead readAhead;
  private @Nullable Factorization factorization;

  private OpenSource(
      Input in, Format format, Content content, boolean isRegularFile, @Nullable Closeable own) {
    this.in = in;
    this.format = format;
    this.content = content;
    this.isRegularFile = isRegularFile;
    ownStream = own;
  }

  /** Opens a source as a job of its own. */
  public static OpenSource of(Origin origin, Options options, Unknown unknown) throws IOException {
    return of(origin, Job.of(options), unknown);
  }

  /**
   * Opens a source and finds its format. A grammar or a raw parse is read whole here. The {@code
   * job} is closed with this, or with a failure.
   */
  public static OpenSource of(Origin origin, Job job, Unknown unknown) throws IOException {
    if (origin instanceof Origin.File file) {
      return of(file.path(), job, unknown);
    }
    if (origin instanceof Origin.Stream stream) {
      return of(inputOf(stream.stream(), job), unknown, null);
    }
    if (origin instanceof Origin.Viewed viewed) {
      return of(viewed.base(), job, unknown).through(viewed.view());
    }
    Slp grammar = ((Origin.InMemoryGrammar) origin).slp();
    Input nothing = new Input(InputStream.nullInputStream(), null, job);
    if (grammar.length() > job.options().maxLength()) {
      throw nothing.tooLong();
    }
    return new OpenSource(nothing, Format.SLP, new Content.Grammar(grammar), true, null);
  }

  /** Opens a source of any bytes to measure its text, with a warning if that is FASTA. */
  public static OpenSource toStudy(Origin origin, Job job) throws IOException {
    boolean isNamed = job.options().format().isPresent();
    return of(isNamed ? origin : FastaHint.beneath(origin), job, Unknown.PLAIN);
  }

  /** Returns a source for the view's text, which takes over closing this one. */
  private OpenSource through(View view) throws IOException {
    try {
      Content viewed = view.of(this);
      return viewed.equals(content)
          ? this
          : new OpenSource(in, format, viewed, isRegularFile, this);
    } catch (Throwable e) {
      Failures.closeAfter(e, this);
      throw e;
    }
  }

  /** Opens a stream in a known format, which stays open when this is closed. */
  public static OpenSource compressed(InputStream stream, Options options) throws IOException {
    return of(new Origin.Stream(stream), options, Unknown.REFUSE);
  }

  /** Returns the input for a stream of the caller's, of which nothing is read yet. */
  static Input inputOf(InputStream stream, Job job) {
    Input in = new Input(stream, null, job);
    Options options = job.options();
    Format named = options.format().orElse(null);
    if (!options.concatenated() && (named == Format.LZ78 || named == Format.SLP)) {
      // What follows a member of our own formats stays in the caller's stream.
      in.stopReadingAhead();
    }
    return in;
  }

  /** Opens an input, whose memory is closed with this, as is what it has of its {@code own}. */
  static OpenSource of(Input in, Unknown unknown, @Nullable Closeable own) throws IOException {
    try {
      Format format = Detector.identify(in, unknown);
      return new OpenSource(in, format, Readers.open(format, in), in.file() != null, own);
    } catch (Throwable e) {
      in.memory().close();
      throw e;
    }
  }

  private static OpenSource of(Path file, Job job, Unknown unknown) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a directory");
    }
    OpenFile regular = Files.isRegularFile(file) ? new OpenFile(file) : null;
    InputStream stream = regular == null ? Files.newInputStream(file) : regular.stream();
    Closeable own = regular == null ? stream : regular;
    try {
      Input in = new Input(stream, file, job);
      in.setSize(Files.size(file));
      if (regular != null) {
        in.setFile(regular);
      }
      return of(in, unknown, own);
    } catch (IOException | RuntimeException e) {
      own.close();
      throw e;
    }
  }

  /** Returns the text, by the fastest way to expand this content. */
  public TextSource text() throws IOException {
    if (content instanceof Content.Grammar grammar) {
      return grammar.text();
    } else if (content instanceof Content.WholeParse whole) {
      return Factorization.textOf(whole.parse(), in.memory());
    } else if (content instanceof Content.Tokens tokens) {
      return new TokenText(tokens.reader(), new TokenSink(in));
    } else if (content instanceof Content.Pairs phrases) {
      return phrases.text();
    }
    return new LimitedText(((Content.Bytes) content).text(), in);
  }

  /** Returns {@code text}, decoded by a second thread if that is allowed. */
  TextSource readAhead(TextSource text) {
    if (!isRegularFile || in.options().threads() == 1) {
      return text;
    }
    readAhead = new ReadAhead(text, in.job());
    return readAhead;
  }

  /** Starts on the phrases of the text, which may read all of it. A failure closes this source. */
  public Factorization factorize(Scheme scheme) throws IOException {
    return factorize(scheme, null);
  }

  /** Does the same for the text as it follows a {@code prefix}, if there is one. */
  public Factorization factorize(Scheme scheme, @Nullable Prefix prefix) throws IOException {
    Request request = request(scheme, in.memory(), prefix);
    try {
      if (content instanceof Content.Grammar grammar) {
        factorization = Factorization.of(grammar.slp(), request);
      } else if (content instanceof Content.WholeParse whole) {
        factorization = Factorization.of(whole.parse(), request);
      } else if (content instanceof Content.Tokens tokens) {
        factorization =
            Factorization.of(new Recording(tokens.reader(), in, this::readAhead), request);
      } else if (request.engine() == Engine.AUTO
          && prefix == null
          && content instanceof Content.Pairs phrases) {
        StoredPhrases stored = phrases.stored(scheme);
        factorization =
            stored == null
                ? Factorization.of(readAhead(text()), request)
                : Factorization.of(stored, request);
      } else {
        factorization = Factorization.of(readAhead(text()), request);
      }
      return factorization;
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Describes a factorization of this text, or of a part of it. */
  Request request(Scheme scheme, MemoryBudget memory, @Nullable Prefix prefix) {
    Options options = in.options();
    return new Request(
        scheme, options.engine(), options.threads(), in::fractionRead, memory, prefix);
  }

  /** Closes what this class opened. A stream that the caller gave stays open. */
  @Override
  public void close() throws IOException {
    if (factorization != null) {
      factorization.close();
    }
    if (readAhead != null) {
      readAhead.close();
    }
    if (content instanceof Content.Tokens tokens) {
      tokens.reader().close();
    }
    try (ownStream) {
      if (content instanceof Content.Bytes bytes && bytes.text() instanceof Closeable text) {
        text.close();
      } else if (content instanceof Closeable phrases) {
        phrases.close();
      }
    } finally {
      in.memory().close();
    }
  }
}
