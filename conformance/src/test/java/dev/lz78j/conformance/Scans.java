package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.Lz78Scanner;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.conformance.oracle.NaiveLz78;
import java.io.IOException;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The two ways in which an LZ78 scan can start, to be held against the definition. */
enum Scans {
  /** Byte by byte, until the scanner sees fit to change. */
  AS_USUAL,

  /** In the chunk trie, which the usual start reaches only after a good deal of text. */
  BY_CHUNKS;

  /** Feeds the text in pieces of the given lengths, and returns the number of phrases. */
  int assertExact(byte[] text, int limit, MemoryBudget memory, IntSupplier pieces)
      throws IOException {
    Scanner scanner =
        this == AS_USUAL
            ? Scanner.of(new Scheme.Lz78(limit), memory)
            : Lz78Scanner.resume(limit, new Dictionary(memory), 0, memory);
    LongStream.Builder pairs = LongStream.builder();
    IntStream.Builder lengths = IntStream.builder();
    PhraseBatch batch = new PhraseBatch();
    for (int at = 0; at < text.length; ) {
      at += scanner.accept(text, at, Math.min(text.length - at, pieces.getAsInt()));
      for (boolean more = true; more; batch.clear()) {
        more = scanner.scan(batch);
        if (!more && at == text.length) {
          scanner.addLastPhrase(batch);
        }
        for (int i = 0; i < batch.size(); i++) {
          pairs.add(batch.value(i));
          lengths.add(batch.length(i));
        }
      }
    }
    long[] expected = NaiveLz78.pairs(text, limit);
    assertArrayEquals(expected, pairs.build().toArray());
    assertArrayEquals(NaiveLz78.lengths(expected, limit), lengths.build().toArray());
    return expected.length;
  }
}
