package dev.lz78j.io.similarity;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Format;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Decoding;
import dev.lz78j.io.pipeline.GrammarReading;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text that is needed many times. Most formats are decoded faster than they are factorized, and
 * are read anew each time. A grammar is kept, and so is the text of a slow decoder while it fits.
 */
final class Operand implements AutoCloseable {
  private static final int BYTES_PER_RULE = 16;

  final NamedText text;
  private Origin origin;
  private @Nullable KeptText kept;

  /** The length and the CRC-32 that the text had when it was first read. */
  private @Nullable List<Long> fingerprint;

  Operand(NamedText text) {
    this.text = text;
    origin = text.origin();
  }

  /** Reads what is worth keeping, or cannot be read again, into {@code memory}. */
  Operand prepare(Job part, MemoryBudget memory) throws IOException {
    Slp grammar = null;
    try (OpenSource source = NamedText.open(origin, text.partOf(part))) {
      if (!text.isRepeatable() || source.content instanceof Content.Grammar) {
        grammar = GrammarReading.read(source);
      } else if (source.content instanceof Content.Bytes && source.format != Format.PLAIN) {
        keep(source, memory);
      } else if (source.content instanceof Content.Tokens) {
        source.text().skip(1); // The hint for FASTA comes with the first tokens.
      }
    }
    if (grammar != null) {
      memory.reserve((long) BYTES_PER_RULE * grammar.ruleCount());
      origin = new Origin.InMemoryGrammar(grammar);
    }
    return this;
  }

  private void keep(OpenSource source, MemoryBudget memory) throws IOException {
    close();
    kept = new KeptText(memory);
    try {
      Decoding.expand(source, kept);
    } catch (KeptText.DroppedException e) {
      close();
    }
  }

  /** Opens the text once more, as a part of {@code job}. */
  OpenSource open(Job job) throws IOException {
    InputStream bytes = kept == null ? null : kept.open();
    return bytes == null
        ? OpenSource.of(origin, text.partOf(job), Unknown.PLAIN)
        : OpenSource.of(
            new Origin.Stream(bytes), job.part(o -> o.withFormat(Format.PLAIN)), Unknown.PLAIN);
  }

  /** Refuses a factorization, after its last phrase, whose text is not that of the earlier ones. */
  synchronized void checkUnchanged(Factorization read) throws IOException {
    List<Long> now = List.of(read.textLength(), (long) read.tally().crc());
    fingerprint = fingerprint == null ? now : fingerprint;
    if (!fingerprint.equals(now)) {
      throw new FileSystemException(text.name(), null, "changed while it was compared");
    }
  }

  @Override
  public void close() {
    if (kept != null) {
      kept.close();
    }
  }
}
