package dev.lz78j.codec.engine;

import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/**
 * How many phrases a text is likely to have, and what an index saves on them.
 *
 * <p>Each phrase lengthens the next one that starts in the same context by a byte. So among z
 * contexts, lengths grow with the root of N / z, or until the dictionary is full.
 *
 * @param startLength the length of the phrases early in the text, before it repeats
 */
record PhraseModel(Scheme scheme, double startLength) {
  /** About the start length of ordinary text. */
  static final double USUAL_LENGTH = 8;

  /** Even without repeats, phrases grow by half while the dictionary grows to this size. */
  private static final double GROWN = 1 << 22;

  private static final int SAMPLE = 1 << 16;

  /**
   * Scans the start of a text. That shows if it is simpler than its {@code parse}, as when a
   * compressor has cut its copies short.
   */
  static PhraseModel sample(Scheme scheme, Parse parse, MemoryBudget budget) throws IOException {
    byte[] start = parse.head(SAMPLE);
    TextSource text = new ByteArrayInputStream(start)::read;
    long phrases = 1;
    try (Checkpoint checkpoint = new Checkpoint(scheme, budget);
        Scanning scanning = new Scanning(checkpoint, text, 0, budget)) {
      for (PhraseBatch batch = new PhraseBatch(); scanning.isBusy(); batch.clear()) {
        scanning.step(batch);
        phrases += batch.size();
      }
    }
    // The latest phrases are longer than the mean.
    return new PhraseModel(scheme, Math.max(USUAL_LENGTH, 1.25 * start.length / (double) phrases));
  }

  /** Returns the number of phrases in text of this length that is not a run. */
  double phrases(double length, double contexts) {
    double growth = Math.min(Math.sqrt(length / contexts), scheme.capacity() / contexts) / 2;
    double base = startLength * (1 + Math.min(1, scheme.capacity() / GROWN) / 2);
    return 1 + length / (base + growth);
  }

  /** Returns the number of phrases in runs of this length in all. */
  double phrasesOfRuns(double length) {
    return Math.max(Math.sqrt(2 * length), 2 * length / scheme.capacity());
  }

  /** Returns how much sooner an index of q-grams with so many starts finds the phrases. */
  double gain(double length, double phrases, int q, double starts) {
    double mean = Math.max(1, length / Math.max(1, phrases));
    double scan = Costs.scan(mean, Math.min(phrases, scheme.capacity()));
    // Few lengths are far above their mean. Far beyond q, doubling will cut the loss short.
    double longShare = Math.min(0.75, Math.max(0, 1 - q / (1.7 * mean)));
    return phrases
        * (scan - Costs.index(starts) - longShare * (Costs.INDEX_PER_LONG_PHRASE + scan));
  }
}
