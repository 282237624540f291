package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.Reference.NOWHERE;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.ParseSampler;

/**
 * Foretells how many phrases a scan would find on {@link Twigs}. The lengths of copies cannot tell:
 * they are alike whether a text stays close to its start or drifts away. So this looks for samples
 * of the text in its start.
 */
public final class TwigEstimate {
  private static final int SAMPLES = 64;
  private static final int MAX_HOPS = 1 << 18;

  /** If a smaller share of the samples is found, the edits are too close for twigs. */
  private static final double MIN_FOUND = 0.4;

  private TwigEstimate() {}

  /**
   * Returns the share of the phrases, from 0 to 1.
   *
   * @param phrases about how many there are before the dictionary restarts
   */
  public static double share(Parse parse, int phrases, MemoryBudget budget) {
    try (MemoryBudget memory = budget.account("the plan")) {
      Reference reference = new Reference(phrases, memory);
      int length = (int) Math.min(reference.capacity, parse.length() / 2);
      ParseSampler text = new ParseSampler(parse, length, MAX_HOPS, memory);
      reference.append(text.prefix(), 0, length);
      byte[] sample = new byte[Reference.SPAN];
      long spacing = (parse.length() - length - sample.length) / SAMPLES;
      int found = 0;
      int places = 0;
      for (int i = 1; i <= SAMPLES && spacing > 0; i++) {
        // The jitter keeps the samples out of step with a period of the text.
        long position = length + i * spacing - Math.floorMod(ChunkTrie.hash(0, i), spacing);
        int place = text.read(position, sample) ? reference.find(sample, 0) : NOWHERE;
        found += place == NOWHERE ? 0 : 1;
        places = Math.max(places, place);
      }
      double familiar = ((double) found / SAMPLES - MIN_FOUND) / (1 - MIN_FOUND);
      // Each phrase at a place is a byte deeper than the one before.
      double depth = (double) phrases / Math.max(1, places);
      if (familiar <= 0 || depth > Twigs.MAX_DEPTH) {
        return 0;
      }
      return familiar * (1 - Reference.PHRASES_PER_PLACE / depth);
    } catch (LimitExceededException e) {
      // Without room for the samples there is none for twigs.
      return 0;
    }
  }
}
