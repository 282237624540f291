package dev.lz78j.codec.engine;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.index.KernelEstimate;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.phrase.StoredPhrases;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.SlpText;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The phrases of a text, by whichever engines are fastest. A text that comes with good copies of
 * its own is indexed as it is. Any other is expanded, and searched for repeats on the way.
 */
public final class Factorization implements Factorizer, AutoCloseable {
  /** The most memory for choosing the q of a kernel that only serves as a text. */
  private static final long TEXT_MEMORY = 1 << 28;

  /** A text of up to so many kernels is read in less time and memory than its CRC is composed. */
  private static final long MAX_READ_RATIO = 64;

  private final Request request;
  private final MemoryBudget memory;
  private @Nullable Pipeline pipeline;
  private String reason;
  private long knownLength = -1;
  private boolean isIndexedWhole;

  /** The CRC-32 of a text that is never read. */
  private @Nullable Integer composedCrc;

  /** While this is there, no engine runs. */
  private @Nullable StoredPhrases stored;

  /** How many phrases it gave out, which an engine that takes over must not repeat. */
  private long given;

  private long phrases;
  private int longest;

  // The codes of LZW that stand for text, and all of them, with those that clear and pad.
  private long codes;
  private long allCodes;
  private boolean isClearing;

  private Factorization(Request request) {
    this.request = request;
    memory = request.memory();
    reason = request.engine() == Engine.AUTO ? "the text has few long repeats" : Planner.ASKED_FOR;
  }

  /** Begins a text that is {@linkplain #append appended} in pieces. */
  public static Factorization open(Request request) {
    Factorization factorization = new Factorization(request);
    factorization.pipeline = Pipeline.open(request);
    return factorization;
  }

  /** Factorizes a stream of bytes. */
  public static Factorization of(TextSource text, Request request) throws IOException {
    Factorization factorization = new Factorization(request);
    factorization.expand(text);
    return factorization;
  }

  /** Factorizes the text of a grammar. */
  public static Factorization of(Slp grammar, Request request) throws IOException {
    Factorization factorization = new Factorization(request);
    factorization.plan(grammar);
    return factorization;
  }

  /** Factorizes the text of a parse, and takes over closing that. */
  public static Factorization of(Parse parse, Request request) throws IOException {
    Factorization factorization = new Factorization(request);
    if (!factorization.tryIndex(parse, null)) {
      factorization.expand(textOf(parse, request.memory()));
    }
    return factorization;
  }

  /** Factorizes the text of an LZ77 stream, all of which may be read here. */
  public static Factorization of(TokenStream tokens, Request request) throws IOException {
    Factorization factorization = new Factorization(request);
    factorization.plan(tokens);
    return factorization;
  }

  /** Passes stored phrases on while they are the greedy ones. */
  public static Factorization of(StoredPhrases stored, Request request) {
    Factorization factorization = new Factorization(request);
    factorization.stored = stored;
    factorization.knownLength = stored.textLength();
    return factorization;
  }

  /**
   * Records {@code tokens} for as long as their copies could serve in place of the text. Returns
   * whether that was to their end.
   */
  public static boolean record(TokenStream tokens, Parse parse, MemoryBudget memory)
      throws IOException {
    Planner planner = new Planner(parse, new Scheme.Lz78(Integer.MAX_VALUE));
    while (planner.wantsMoreTokens(tokens.window(), memory)) {
      Interrupts.check();
      if (!tokens.record(parse)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the text of a parse without a window: a kernel serves in its place. Closes it. */
  public static TextSource textOf(Parse parse, MemoryBudget memory) throws IOException {
    try (parse) {
      int q = new KernelEstimate(parse).firstQ(Math.min(TEXT_MEMORY, memory.spare()));
      return Kernel.of(parse, q, memory).text();
    }
  }

  @Override
  public boolean next(PhraseBatch batch) throws IOException {
    if (stored != null) {
      if (stored.next(batch) || stored.isComplete()) {
        given += batch.size();
        return count(batch);
      }
      expand(stored.text());
      stored = null;
    }
    while (pipeline().next(batch) && given > 0) {
      given -= batch.dropFirst(given);
      if (batch.size() > 0) {
        break;
      }
    }
    return count(batch);
  }

  /** Appends a piece, once the batches have run out. It is read before they run out again. */
  public void append(TextSource piece) {
    pipeline().append(piece);
  }

  /** Once the batches have run out, makes the next ones cover all the text so far. */
  public void pause() {
    pipeline().pause();
  }

  /** Says that nothing more will be appended. */
  public void end() {
    pipeline().end();
  }

  /** After the batches of a pause, appends the phrase that would be the last if the text ended. */
  public void addLastPhrase(PhraseBatch batch) {
    pipeline().engines().addLastPhrase(batch);
  }

  /** After the last code of LZW, appends those that let the codes of another text follow. */
  public void addClear(PhraseBatch batch) {
    pipeline().checkpoint().codes().clearAfterLast(batch);
  }

  @Override
  public long position() {
    return stored != null ? stored.position() : pipeline().feed().covered();
  }

  /** Returns the share of the work that is done, given that of the input which is consumed. */
  public double fraction(double ofInput) {
    return knownLength > 0
        ? (double) position() / knownLength
        : ofInput * Math.min(1, (double) position() / Math.max(1, textLength()));
  }

  /** Returns the length of the text, after the last phrase. */
  public long textLength() {
    return knownLength >= 0 ? knownLength : pipeline().feed().position();
  }

  /** Tells what became of the text, after the last phrase. */
  public Tally tally() {
    long length = textLength();
    if (stored != null) {
      String why = "the file holds these very phrases, which need only be read";
      long complete = phrases - (stored.endsUnfinished() ? 1 : 0);
      return new Tally(
          length, stored.textCrc(), phrases, complete, 0, longest, Engine.SCAN, why, 0, 0, 0);
    }
    Engines engines = pipeline().engines();
    long indexed = engines.indexedLength();
    boolean isIndex =
        request.engine() == Engine.INDEX
            || indexed > length / 2
            || (isIndexedWhole && !engines.hasGivenUp());
    return new Tally(
        length,
        composedCrc != null ? composedCrc : pipeline().feed().crc32(),
        phrases,
        phrases - (pipeline().checkpoint().endsUnfinished() ? 1 : 0),
        codes,
        longest,
        isIndex ? Engine.INDEX : Engine.SCAN,
        reason(engines),
        indexed,
        engines.kernelSize(),
        0);
  }

  @Override
  public void close() {
    if (pipeline != null) {
      pipeline.close();
    }
  }

  private String reason(Engines engines) {
    if (request.engine() != Engine.AUTO) {
      return reason;
    } else if (engines.indexedLength() > 0 && !isIndexedWhole) {
      return "the repeat finder made a kernel of "
          + engines.kernelSize()
          + " bytes, and "
          + Tally.share(engines.indexedLength(), textLength());
    } else if (engines.hasGivenUp()) {
      return "the index engine ran out of memory";
    }
    return pipeline().feed().hasTriedInVain()
        ? "the repeat finder saw too few long repeats to pay for an index"
        : reason;
  }

  /** Returns whether the batch has any phrases. */
  private boolean count(PhraseBatch batch) {
    if (request.scheme() instanceof Scheme.Lz78) {
      phrases += batch.size();
      for (int i = 0; i < batch.size(); i++) {
        longest = Math.max(longest, batch.length(i));
      }
    } else if (request.scheme() instanceof Scheme.Lzw) {
      for (int i = 0; i < batch.size(); i++, allCodes++) {
        isClearing =
            batch.value(i) == LzwCodes.CLEAR || (isClearing && allCodes % LzwCodes.GROUP != 0);
        codes += isClearing ? 0 : 1;
      }
    }
    return batch.size() > 0;
  }

  private void plan(Slp grammar) throws IOException {
    knownLength = grammar.length();
    if (request.engine() == Engine.AUTO && !Planner.parseFits(grammar, memory)) {
      reason = "the index of this grammar would not fit in memory";
    } else if (request.engine() != Engine.SCAN) {
      Parse parse = Parse.of(grammar, memory);
      if (tryIndex(parse, null)) {
        return;
      }
      parse.close();
    }
    expand(new SlpText(grammar));
  }

  private void plan(TokenStream tokens) throws IOException {
    Parse parse = new Parse(memory);
    boolean isWhole = request.engine() != Engine.SCAN && record(tokens, parse, memory);
    if (isWhole && tryIndex(parse, tokens)) {
      return;
    }
    // A parse that is whole needs no window, which matters if the window is large.
    boolean isWindowless = isWhole && parse.maxDistance() > memory.availableForSpeed();
    expand(isWindowless ? tokens.verifying(textOf(parse, memory)) : tokens.expand(parse));
  }

  /** Starts the index engine on a whole text if the planner is for it, and says whether it did. */
  private boolean tryIndex(Parse parse, @Nullable TokenStream tokens) throws IOException {
    knownLength = parse.length();
    if (request.engine() == Engine.SCAN) {
      return false;
    }
    long window = tokens == null ? 0 : parse.maxDistance();
    Planner.Choice choice =
        Planner.ofWhole(parse, request.scheme(), memory).choose(request.engine(), window, memory);
    reason = choice.reason();
    if (choice.engine() == Engine.SCAN) {
      return false;
    }
    MemoryBudget account = memory.account("the kernel");
    Kernel kernel;
    try {
      kernel = Kernel.of(parse, choice.q(), account);
    } catch (LimitExceededException e) {
      if (request.engine() == Engine.INDEX) {
        throw e;
      }
      account.close();
      reason = "the index did not fit in memory";
      return false;
    }
    TextSource checked = null;
    if (tokens != null && tokens.hasChecks()) {
      checked = tokens.verifying(kernel.text());
    } else if (kernel.textLength() <= MAX_READ_RATIO * kernel.size()) {
      checked = kernel.text();
    }
    isIndexedWhole = true;
    pipeline = Pipeline.of(new Stretch.Whole(parse, kernel), checked, request);
    composedCrc = checked == null ? kernel.crc32() : null;
    return true;
  }

  private void expand(TextSource text) throws IOException {
    pipeline = Pipeline.of(text, knownLength, request);
  }

  private Pipeline pipeline() {
    return requireNonNull(pipeline);
  }
}
