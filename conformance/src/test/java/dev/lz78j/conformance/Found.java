package dev.lz78j.conformance;

import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Collects the phrases that engines find, one after another. */
final class Found {
  interface Interlude {
    void run() throws IOException;
  }

  private final LongStream.Builder values = LongStream.builder();
  private final IntStream.Builder lengths = IntStream.builder();
  private final PhraseBatch batch = new PhraseBatch();

  Found drain(Factorizer factorizer) throws IOException {
    return drain(factorizer, () -> {});
  }

  Found drain(Factorizer factorizer, Interlude afterBatch) throws IOException {
    while (factorizer.next(batch)) {
      keep();
      afterBatch.run();
    }
    return this;
  }

  /** Takes the phrases that are certain after all of {@code text}. */
  Found scan(Scanner scanner, TextSource text) throws IOException {
    while (scanner.accept(text) >= 0) {
      for (boolean more = true; more; keep()) {
        more = scanner.scan(batch);
      }
    }
    return this;
  }

  Found finish(Scanner scanner) {
    scanner.addLastPhrase(batch);
    keep();
    return this;
  }

  long[] values() {
    return values.build().toArray();
  }

  int[] lengths() {
    return lengths.build().toArray();
  }

  private void keep() {
    for (int i = 0; i < batch.size(); i++) {
      values.add(batch.value(i));
      lengths.add(batch.length(i));
    }
    batch.clear();
  }
}
