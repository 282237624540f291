package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.index.KernelEstimate;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.trie.ChunkTrie;
import java.io.IOException;

/** Estimates the time and memory of both engines for a parse, as it stands at each call. */
final class Planner {
  static final String ASKED_FOR = "it was asked for";

  /** Few phrases of a real collection are longer. */
  private static final int USUAL_Q = 64;

  /** By what factor the number of phrases may exceed its estimate. */
  static final int MAX_ERROR = 8;

  private static final int LONGEST_OVER_MEAN = 8;

  /** The most that a rule costs while the parse of its grammar is made. */
  private static final int PARSE_BYTES_PER_RULE = 80;

  /** Copies that reach no further than this may miss repeats that the finder would see. */
  private static final long SHORT_WINDOW = 1 << 23;

  /** A text that repeats has a kernel of about one window, so two are enough to judge it by. */
  private static final long SAMPLE_WINDOWS = 2;

  private static final long MIN_SAMPLE = 1 << 16;

  /** What the tokens that a reader sends in one go can take. */
  private static final long PIECE_MEMORY = 3 << 19;

  /** An index that is built in less time is not worth a search for better copies. */
  private static final double SHORT_TIME = 5e7;

  /**
   * A decision.
   *
   * @param engine {@link Engine#INDEX}, or {@link Engine#SCAN} if the text is to be expanded
   * @param q the context length that the index engine starts with
   * @param reason why, for people
   */
  record Choice(Engine engine, int q, String reason) {}

  private final Parse parse;
  private final Scheme scheme;
  private final PhraseModel model;
  private final KernelEstimate estimate;

  /** Plans for a text whose phrases begin as those of ordinary text do. */
  Planner(Parse parse, Scheme scheme) {
    this(parse, new PhraseModel(scheme, PhraseModel.USUAL_LENGTH));
  }

  Planner(Parse parse, PhraseModel model) {
    this.parse = parse;
    this.model = model;
    scheme = model.scheme();
    estimate = new KernelEstimate(parse);
  }

  /** Plans for a whole text, and looks at its start if much depends on the choice. */
  static Planner ofWhole(Parse parse, Scheme scheme, MemoryBudget memory) throws IOException {
    Planner usual = new Planner(parse, scheme);
    return usual.buildTime(USUAL_Q) < SHORT_TIME
            || usual.estimate.memory(KernelEstimate.MIN_Q) > memory.spare()
        ? usual
        : new Planner(parse, PhraseModel.sample(scheme, parse, memory));
  }

  /** Does what {@link Factorization#record} says. */
  static boolean record(TokenStream tokens, Parse parse, MemoryBudget memory) throws IOException {
    Planner planner = new Planner(parse, new Scheme.Lz78(Integer.MAX_VALUE));
    while (planner.wantsMoreTokens(tokens.window(), memory)) {
      Interrupts.check();
      if (!tokens.record(parse)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the parse of {@code grammar}, which planning needs, is sure to fit. */
  static boolean parseFits(Slp grammar, MemoryBudget memory) {
    return PARSE_BYTES_PER_RULE * (grammar.ruleCount() + 16L) < memory.spare();
  }

  /** Plans for a text that would reach the scanner through a {@code window} of its own. */
  Choice choose(Engine requested, long window, MemoryBudget memory) {
    long room = memory.spare();
    int q = q(room);
    if (requested == Engine.INDEX) {
      boolean arePoor = buildTime(q) > SHORT_TIME + 16 * Costs.FIND_PER_BYTE * parse.length();
      return new Choice(arePoor ? Engine.SCAN : Engine.INDEX, q, ASKED_FOR);
    }
    String kernel = "a kernel of " + estimate.size(q) + " bytes for " + parse.length() + " of text";
    // If the index is lost, the scanner needs the kernel beside its dictionary.
    double lean = leanMemory(Math.min(MAX_ERROR * phraseCount(), scheme.capacity())) * 5 / 4;
    boolean isRisky = lean <= memory.available() && lean + estimate.kernelMemory(q) > room;
    if (estimate.memory(q) > room || isRisky) {
      return new Choice(Engine.SCAN, q, "the index of " + kernel + " would not fit in memory");
    }
    if (saving(q) > 0) {
      return new Choice(Engine.INDEX, q, "indexing " + kernel + " is faster than scanning");
    }
    if (ChunkTrie.PHRASE_BYTES * dictionarySize() + (double) window > room) {
      return new Choice(Engine.INDEX, q, "the scanner's dictionary would not fit in memory");
    }
    return new Choice(Engine.SCAN, q, "scanning is faster than indexing " + kernel);
  }

  /**
   * Returns whether to record more of a source's own tokens.
   *
   * @param window how far back their copies can reach
   */
  boolean wantsMoreTokens(long window, MemoryBudget memory) {
    int q = KernelEstimate.MIN_Q;
    long granted = memory.availableForSpeed();
    // A parse that is not indexed after all stays beside the scanner, and cannot be called in.
    if (granted < PIECE_MEMORY + 4 * parse.footprint() || estimate.memory(q) > granted) {
      return false;
    }
    return window > SHORT_WINDOW
        || estimate.size(q) < Math.max(MIN_SAMPLE, SAMPLE_WINDOWS * window)
        || buildTime(q) < Costs.FIND_PER_BYTE * parse.length();
  }

  /** Returns the q to start with, given so much memory. */
  int q(long room) {
    int q = estimate.firstQ(room);
    while (q > USUAL_Q && q > LONGEST_OVER_MEAN * phraseLength()) {
      q /= 2;
    }
    while (estimate.canDouble(q, room) && isWorthDoubling(q)) {
      q *= 2;
    }
    return q;
  }

  /** The length of phrases is a rough guess, so up to the usual q a small price insures it. */
  private boolean isWorthDoubling(int q) {
    return (q < 4 * phraseLength() && saving(2 * q) > saving(q))
        || (q < USUAL_Q && estimate.startCount(2 * q) < estimate.startCount(q) * 4 / 3);
  }

  /** Returns the least memory in which the scanner holds so many entries. */
  double leanMemory(double entries) {
    return entries * Scanner.leastBytesPerPhrase(scheme);
  }

  /** Returns how many bytes of the text are in runs. */
  long runLength() {
    return estimate.runLength();
  }

  /** Returns how long it takes to build the index. */
  double buildTime(int q) {
    return Costs.INDEX_PER_START * estimate.startCount(q)
        + Costs.INDEX_PER_STEP * parse.stepCount()
        + Costs.INDEX_PER_CUT * estimate.cutCount(q);
  }

  /** Returns the most memory that the index is likely to take. */
  double memory(int q) {
    return estimate.memory(q);
  }

  /** Returns how much sooner the index finds the phrases than the scanner, once it is built. */
  double gain(int q) {
    return gain(q, 1, 1);
  }

  /**
   * Returns the same for a text that is so many times as long, with a kernel so many times as
   * large.
   */
  double gain(int q, double textFactor, double kernelFactor) {
    double runs = textFactor * (double) estimate.runLength();
    double rest = textFactor * (double) parse.length() - runs;
    double starts = kernelFactor * (double) estimate.startCount(q);
    return model.gain(rest, model.phrases(rest, kernelFactor * contexts()), q, starts)
        + model.gain(runs, model.phrasesOfRuns(runs), q, starts);
  }

  /** Returns how much less time the index engine takes in all. */
  double saving(int q) {
    return gain(q) - buildTime(q);
  }

  /** Returns about the number of entries that the text adds before a restart. */
  double dictionarySize() {
    return Math.min(phraseCount(), scheme.capacity());
  }

  private double phraseCount() {
    double runs = (double) estimate.runLength();
    return model.phrases((double) parse.length() - runs, contexts()) + model.phrasesOfRuns(runs);
  }

  private double contexts() {
    return (double) parse.stepCount() + parse.literalCount();
  }

  private double phraseLength() {
    return (double) parse.length() / phraseCount();
  }
}
