package dev.lz78j.io;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Outcome;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.format.PhraseWriter;
import dev.lz78j.io.format.lz78.Lz78Writer;
import dev.lz78j.io.format.z.ZWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** A source on its way to a stream of {@code .lz78} or {@code .Z}, one batch of phrases a step. */
final class Encoding implements Closeable {
  private static final int DEFAULT_DICTIONARY_LIMIT = 1 << 24;

  private final OpenSource source;
  private final Options options;
  private final Factorization factorization;
  private final PhraseWriter writer;
  private final PhraseBatch batch = new PhraseBatch();
  private long phrases;
  private int longest;

  /** Takes over closing {@code source}. */
  Encoding(OpenSource source, OutputStream out) throws IOException {
    this.source = source;
    options = source.in.options();
    Scheme scheme =
        options.target() == Target.Z
            ? new Scheme.Lzw(options.codeWidth())
            : new Scheme.Lz78(options.dictionaryLimit().orElse(DEFAULT_DICTIONARY_LIMIT));
    writer = writerOf(scheme, out);
    factorization = source.factorize(scheme);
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
  Report run() throws IOException {
    boolean more = true;
    while (more) {
      more = step();
    }
    Outcome outcome = factorization.outcome();
    return new Report(
        source.format,
        source.in.offset(),
        factorization.textLength(),
        writer.size(),
        phrases,
        longest,
        outcome.engine(),
        outcome.kernelSize(),
        outcome.reason());
  }

  /** Returns the CRC-32 of the text, once all is written. */
  int textCrc() {
    return factorization.textCrc();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
