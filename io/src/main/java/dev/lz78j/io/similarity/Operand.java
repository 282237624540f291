package dev.lz78j.io.similarity;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.support.GrowingBytes;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.pipeline.Decoding;
import dev.lz78j.io.pipeline.GrammarReading;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import dev.lz78j.io.pipeline.Origin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file whose text is needed many times. Most formats are decoded faster than they are factorized,
 * and are read anew each time. A grammar is kept, and so is the text of a slow decoder if it fits.
 */
final class Operand {
  private static final int BYTES_PER_RULE = 16;

  private final NamedText file;
  private final @Nullable Slp grammar;
  private final @Nullable GrowingBytes text;

  /** The length and the CRC-32 that the text had when it was first read. */
  private @Nullable List<Long> fingerprint;

  private Operand(NamedText file, @Nullable Slp grammar, @Nullable GrowingBytes text) {
    this.file = file;
    this.grammar = grammar;
    this.text = text;
  }

  String name() {
    return file.name;
  }

  /** Keeps a grammar in {@code memory}, and a text in at most {@code room} bytes of it. */
  static Operand of(NamedText file, Options options, MemoryBudget memory, long room)
      throws IOException {
    Options reading =
        file.warningOnce(Budgets.part(options, memory.available() - room))
            .withProgressListener((bytes, fraction) -> {});
    if (!file.isRepeatable()) {
      return keeping(file, GrammarReading.read(file.origin, reading), memory);
    }
    try (OpenSource source = NamedText.open(file.origin, reading)) {
      if (source.content instanceof Content.Grammar whole) {
        return keeping(file, whole.slp(), memory);
      }
      boolean isSlow = source.content instanceof Content.Bytes && source.format != Format.PLAIN;
      return new Operand(
          file, null, isSlow ? expand(source, memory.account("a text", room)) : null);
    }
  }

  private static Operand keeping(NamedText file, Slp grammar, MemoryBudget memory)
      throws IOException {
    memory.reserve((long) BYTES_PER_RULE * grammar.ruleCount());
    return new Operand(file, grammar, null);
  }

  private static @Nullable GrowingBytes expand(OpenSource source, MemoryBudget room)
      throws IOException {
    GrowingBytes text = new GrowingBytes(room);
    try {
      Decoding.expand(source, text);
      return text;
    } catch (LimitExceededException e) {
      if (e.limit() != Limit.MEMORY) {
        throw e;
      }
      room.close();
      return null;
    }
  }

  /** Opens the text once more. */
  OpenSource open(Options options) throws IOException {
    if (text != null) {
      InputStream bytes = new ByteArrayInputStream(text.array(), 0, text.size());
      return OpenSource.of(bytes, options.withFormat(Format.PLAIN), Unknown.PLAIN);
    }
    Origin origin = grammar == null ? file.origin : new Origin.Grammar(grammar);
    return OpenSource.of(origin, file.warningOnce(options), Unknown.PLAIN);
  }

  /** Refuses a factorization, after its last phrase, whose text is not that of the earlier ones. */
  synchronized void checkUnchanged(Factorization read) throws IOException {
    List<Long> now = List.of(read.textLength(), (long) read.textCrc());
    fingerprint = fingerprint == null ? now : fingerprint;
    if (!fingerprint.equals(now)) {
      throw new FileSystemException(file.name, null, "changed while it was compared");
    }
  }
}
