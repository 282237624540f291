package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.index.KernelEstimate;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.ChunkTrie;
import dev.lz78j.codec.scan.TwigEstimate;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.Parse;

/**
 * Chooses the engine for a parse, from estimates of both engines' time and memory. It can follow a
 * parse that grows, and tell when reading more tokens has stopped making sense.
 */
public final class Planner {
  /** The reason for an engine that the caller chose. */
  public static final String ASKED_FOR = "it was asked for";

  /** The most that a rule costs while the parse of its grammar is made. */
  private static final int PARSE_BYTES_PER_RULE = 80;

  // Times, fitted to revision histories, sources and DNA collections. Only their ratios matter.
  private static final double INDEX_PER_START = 100;
  private static final double INDEX_PER_STEP = 250;
  private static final double INDEX_PER_CUT = 4000;
  private static final double INDEX_PER_PHRASE = 45;
  private static final double SCAN_PER_BYTE = 2.5;
  private static final double SCAN_PER_PHRASE = 100;
  private static final double LZW_SCAN_PER_PHRASE = 10;

  // What the scanner saves on a phrase that lengthens a twig. The second is on the safe side.
  private static final double TWIG_TIME_SAVING = 0.95;
  private static final double TWIG_MEMORY_SAVING = 0.5;

  /** Twigs save cache misses, of which a table with fewer phrases has few. */
  private static final int LARGE_DICTIONARY = 1 << 20;

  /** About the length of a phrase in text that does not repeat. */
  private static final double BASE_PHRASE_LENGTH = 8;

  /** Copies that reach no further than this make a text repetitive early or not at all. */
  private static final long SHORT_WINDOW = 1 << 16;

  /** A text that repeats has a kernel of about one window, so two are enough to judge it by. */
  private static final long SAMPLE_WINDOWS = 2;

  private static final long MIN_SAMPLE = 1 << 16;

  /** What the tokens that a reader sends in one go can take. */
  private static final long PIECE_MEMORY = 3 << 20;

  /**
   * A decision.
   *
   * @param engine {@link Engine#INDEX} or {@link Engine#SCAN}
   * @param q the context length that the index engine starts with
   * @param reason why, for people
   */
  public record Plan(Engine engine, int q, String reason) {}

  private final Parse parse;
  private final Scheme scheme;
  private final MemoryBudget memory;
  private final KernelEstimate estimate;

  /** Plans for {@code parse} as it stands at each call. */
  public Planner(Parse parse, Scheme scheme, MemoryBudget memory) {
    this.parse = parse;
    this.scheme = scheme;
    this.memory = memory;
    estimate = new KernelEstimate(parse);
  }

  /** Returns whether the parse of {@code grammar}, which planning needs, is sure to fit. */
  public static boolean parseFits(Slp grammar, MemoryBudget memory) {
    return PARSE_BYTES_PER_RULE * (grammar.ruleCount() + 16L) < memory.available();
  }

  /** Returns the plan for the parse, which is {@code requested} unless that is automatic. */
  public Plan plan(Engine requested) {
    return plan(requested, 0);
  }

  /** Plans for a parse whose text would reach the scanner through a {@code window} of its own. */
  public Plan plan(Engine requested, long window) {
    // The rest is for the side trie and for errors of the estimate.
    long room = memory.available() * 7 / 8;
    int q = estimate.firstQ(room);
    if (requested != Engine.AUTO) {
      return new Plan(requested, q, ASKED_FOR);
    }
    String kernel = "a kernel of " + estimate.size(q) + " bytes for " + parse.length() + " of text";
    if (estimate.memory(q) > room) {
      return new Plan(Engine.SCAN, q, "the index of " + kernel + " would not fit in memory");
    }
    double twigs = twigsMatter(q) ? TwigEstimate.share(parse, dictionarySize(), memory) : 0;
    if (indexTime(q) < scanTime() * (1 - TWIG_TIME_SAVING * twigs)) {
      return new Plan(Engine.INDEX, q, "indexing " + kernel + " is faster than scanning");
    }
    if (scanMemory() * (1 - TWIG_MEMORY_SAVING * twigs) + (double) window > room) {
      return new Plan(Engine.INDEX, q, "the scanner's dictionary would not fit in memory");
    }
    return new Plan(Engine.SCAN, q, "scanning is faster than indexing " + kernel);
  }

  /**
   * Returns whether more tokens should be read before deciding.
   *
   * @param window how far back their copies can reach
   */
  public boolean wantsMoreTokens(long window) {
    int q = KernelEstimate.MIN_Q;
    if (memory.available() < PIECE_MEMORY) {
      return false;
    }
    if (estimate.memory(q) > memory.available() / 2.0
        || parse.footprint() > memory.available() / 8) {
      return false;
    }
    return window > SHORT_WINDOW
        || estimate.size(q) < Math.max(MIN_SAMPLE, SAMPLE_WINDOWS * window)
        || indexTime(estimate.firstQ(memory.available())) < scanTime();
  }

  /**
   * Returns the plan for a parse that is only the start of the text. If it is for the index engine,
   * that will have to hand its dictionary to a scanner, which also needs a {@code window}.
   */
  public Plan planPrefix(long window) {
    if (parse.length() == 0) {
      return new Plan(Engine.SCAN, 0, "there is too little memory to record tokens");
    }
    Plan plan = plan(Engine.AUTO);
    double handOver = 1.5 * scanMemory() + (double) Math.min(window, parse.length());
    if (plan.engine() == Engine.INDEX && handOver > memory.available()) {
      return new Plan(Engine.SCAN, plan.q(), "the tokens do not fit in memory");
    }
    return new Plan(plan.engine(), plan.q(), "at the start of the text, " + plan.reason());
  }

  /** Returns whether twigs could turn the choice from the index to the scanner. */
  private boolean twigsMatter(int q) {
    return scheme instanceof Scheme.Lz78
        && dictionarySize() >= LARGE_DICTIONARY
        && indexTime(q) < scanTime()
        && indexTime(q) > (1 - TWIG_TIME_SAVING) * scanTime();
  }

  private double indexTime(int q) {
    // Phrases that outgrow q pay for a scan of the excess, and for a probe.
    double excess = Math.max(0, 1 - q / (1.5 * phraseLength()));
    boolean willDouble = estimate.canDouble(q, memory.available()) && phraseLength() > 4.0 * q;
    return INDEX_PER_START * estimate.startCount(q)
        + INDEX_PER_STEP * parse.stepCount()
        + INDEX_PER_CUT * estimate.cutCount(q)
        + INDEX_PER_PHRASE * phraseCount()
        + (willDouble ? 0.25 : 0.75) * excess * scanTime();
  }

  private double scanTime() {
    double perPhrase = scheme instanceof Scheme.Lzw ? LZW_SCAN_PER_PHRASE : SCAN_PER_PHRASE;
    return SCAN_PER_BYTE * parse.length() + perPhrase * phraseCount();
  }

  private double scanMemory() {
    return (double) ChunkTrie.PHRASE_BYTES * dictionarySize();
  }

  private int dictionarySize() {
    return (int) Math.min(phraseCount(), scheme.capacity());
  }

  private double phraseCount() {
    return parse.length() / phraseLength();
  }

  /**
   * Each phrase lengthens the next one that starts in the same context by a byte. So among z
   * contexts, lengths grow with the root of N / z, or until the dictionary is full.
   */
  private double phraseLength() {
    double contexts = (double) parse.stepCount() + parse.literalCount();
    double growth = Math.min(Math.sqrt(parse.length() / contexts), scheme.capacity() / contexts);
    return BASE_PHRASE_LENGTH + growth / 2;
  }
}
