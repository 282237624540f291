package dev.lz78j.io.encoder;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.format.PhraseWriter;
import dev.lz78j.io.format.lz78.Lz78Writer;
import dev.lz78j.io.format.z.ZWriter;
import java.io.IOException;
import java.io.OutputStream;

/** Writes one member, a batch of phrases at a time. */
final class MemberWriter {
  private final Factorization factorization;
  private final PhraseWriter writer;
  private final PhraseBatch batch = new PhraseBatch();

  /** Writes to {@code out}. Only the first member of a {@code .Z} file has a header. */
  MemberWriter(Factorization factorization, Scheme scheme, OutputStream out, boolean isFirst) {
    this.factorization = factorization;
    writer =
        scheme instanceof Scheme.Lzw lzw
            ? isFirst ? new ZWriter(out, lzw.maxWidth()) : new ZWriter(out)
            : new Lz78Writer(out, scheme.capacity());
  }

  /** Writes some more phrases, or returns false if the text has no more for now. */
  boolean writeSome() throws IOException {
    if (!factorization.next(batch)) {
      return false;
    }
    writer.write(batch);
    return true;
  }

  /** Writes all phrases that are certain by now. */
  void writeAll() throws IOException {
    boolean more = true;
    while (more) {
      more = writeSome();
    }
  }

  /**
   * Writes out as much as the format allows, of a text that {@code hasGrown} since the last time.
   */
  void drain(boolean hasGrown) throws IOException {
    if (hasGrown) {
      factorization.pause();
      writeAll();
      if (writer instanceof Lz78Writer container) {
        factorization.addLastPhrase(batch);
        container.writeProvisional(batch.value(0));
      }
    }
    writer.drain();
  }

  /** Ends the member, after its last phrase. */
  Tally finish(boolean isLast) throws IOException {
    if (!isLast && writer instanceof ZWriter) {
      batch.clear();
      factorization.addClear(batch);
      writer.write(batch);
    }
    Tally tally = factorization.tally();
    writer.finish(tally.length(), tally.crc());
    return tally.writtenAs(writer.size());
  }
}
