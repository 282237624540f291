package dev.lz78j.io.pipeline;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.format.PhraseWriter;
import dev.lz78j.io.format.lz78.Lz78Writer;
import dev.lz78j.io.format.z.ZWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** A source on its way to a stream of {@code .lz78} or {@code .Z}, one batch of phrases a step. */
public final class Encoding implements Closeable {
  private static final int DEFAULT_DICTIONARY_LIMIT = 1 << 24;

  private final OpenSource source;
  private final Options options;
  private final Factorization factorization;
  private final PhraseWriter writer;
  private final PhraseBatch batch = new PhraseBatch();
  private long phrases;
  private int longest;

  /** Takes over closing {@code source}. */
  public Encoding(OpenSource source, OutputStream out) throws IOException {
    this.source = source;
    options = source.in.options();
    Scheme scheme = schemeOf(options);
    writer = writerOf(scheme, out);
    factorization = source.factorize(scheme);
  }

  /** Encodes all of {@code source}, and closes it. */
  public static Summary encode(OpenSource source, OutputStream out) throws IOException {
    try (Encoding encoding = new Encoding(source, out)) {
      return encoding.run();
    }
  }

  /** Measures the LZ78 factorization of a source. By default the dictionary never restarts. */
  public static Summary measure(Origin origin, Options options) throws IOException {
    int limit = options.dictionaryLimit().orElse(Options.UNLIMITED);
    Options lz78 = options.withTarget(Target.LZ78).withDictionaryLimit(limit);
    return encode(
        OpenSource.of(origin, lz78, OpenSource.Unknown.PLAIN), OutputStream.nullOutputStream());
  }

  /** Compresses the bytes of {@code text}, as transcoding would. */
  public static void compress(byte[] text, OutputStream out, Options options) throws IOException {
    try (PushEncoding encoding = new PushEncoding(out, schemeOf(options), options)) {
      encoding.write(text, 0, text.length);
      encoding.finish();
    }
  }

  static Scheme schemeOf(Options options) {
    return options.target() == Target.Z
        ? new Scheme.Lzw(options.codeWidth())
        : new Scheme.Lz78(options.dictionaryLimit().orElse(DEFAULT_DICTIONARY_LIMIT));
  }

  static PhraseWriter writerOf(Scheme scheme, OutputStream out) {
    return scheme instanceof Scheme.Lzw lzw
        ? new ZWriter(out, lzw.maxWidth())
        : new Lz78Writer(out, scheme.capacity());
  }

  /** Writes some more, or ends the output and returns false. */
  boolean step() throws IOException {
    if (!factorization.next(batch)) {
      writer.finish(factorization.textLength(), factorization.textCrc());
      return false;
    }
    writer.write(batch);
    if (options.target() == Target.LZ78) {
      phrases += batch.size();
      for (int i = 0; i < batch.size(); i++) {
        longest = Math.max(longest, batch.length(i));
      }
    }
    long position = factorization.position();
    long length = factorization.knownLength();
    double fraction =
        length > 0
            ? (double) position / length
            : source.in.fractionRead() * factorization.shareOfRead();
    options.progressListener().update(position, fraction);
    return true;
  }

  /** Writes all that is left. */
  public Summary run() throws IOException {
    boolean more = true;
    while (more) {
      more = step();
    }
    return new Summary(
        source.format,
        source.in.offset(),
        factorization.textLength(),
        writer.size(),
        phrases,
        longest,
        factorization.outcome(),
        source.in.warnings());
  }

  /** Returns the CRC-32 of the text, once all is written. */
  public int textCrc() {
    return factorization.textCrc();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
