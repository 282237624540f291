package dev.lz78j.codec.engine;

import static java.util.Objects.requireNonNull;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.index.KernelEstimate;
import dev.lz78j.codec.phrase.Factorizer;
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

  private final Request job;
  private final MemoryBudget memory;
  private @Nullable EngineSwitch engines;
  private String reason;
  private long knownLength = -1;

  // One of the two is there: the text is either expanded or indexed whole.
  private @Nullable MeasuredText expanded;
  private @Nullable KernelCheck check;

  /** While this is there, no engine runs. */
  private @Nullable StoredPhrases stored;

  /** How many phrases it gave out, which an engine that takes over must not repeat. */
  private long given;

  private Factorization(Request job) {
    this.job = job;
    memory = job.memory();
    reason = job.engine() == Engine.AUTO ? "the text has few long repeats" : Outcome.ASKED_FOR;
  }

  /**
   * Factorizes a stream of bytes. If a read of it returns 0, so that {@link #next} returns false,
   * the text may go on later.
   */
  public static Factorization of(TextSource text, Request job) {
    Factorization factorization = new Factorization(job);
    factorization.expand(text);
    return factorization;
  }

  /** Factorizes the text of a grammar. */
  public static Factorization of(Slp grammar, Request job) throws IOException {
    Factorization factorization = new Factorization(job);
    factorization.plan(grammar);
    return factorization;
  }

  /** Factorizes the text of a parse, and takes over closing that. */
  public static Factorization of(Parse parse, Request job) throws IOException {
    Factorization factorization = new Factorization(job);
    if (!factorization.tryIndex(parse, null)) {
      factorization.expand(textOf(parse, job.memory()));
    }
    return factorization;
  }

  /** Factorizes the text of an LZ77 stream, all of which may be read here. */
  public static Factorization of(Tokens tokens, Request job) throws IOException {
    Factorization factorization = new Factorization(job);
    factorization.plan(tokens);
    return factorization;
  }

  /** Passes stored phrases on while they are the greedy ones. */
  public static Factorization of(StoredPhrases stored, Request job) {
    Factorization factorization = new Factorization(job);
    factorization.stored = stored;
    factorization.knownLength = stored.textLength();
    return factorization;
  }

  /**
   * Records {@code tokens} for as long as their copies could serve in place of the text. Returns
   * whether that was to their end.
   */
  public static boolean record(Tokens tokens, Parse parse, MemoryBudget memory) throws IOException {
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
      int q = new KernelEstimate(parse).firstQ(Math.min(TEXT_MEMORY, memory.available()));
      return Kernel.of(parse, q, memory).text();
    }
  }

  @Override
  public boolean next(PhraseBatch batch) throws IOException {
    if (stored != null) {
      if (stored.next(batch) || stored.isComplete()) {
        given += batch.size();
        return batch.size() > 0;
      }
      expand(stored.text());
      stored = null;
    }
    boolean more;
    do {
      more = engines().next(batch);
      given -= given == 0 ? 0 : batch.dropFirst(given);
    } while (more && batch.size() == 0);
    if (check != null) {
      check.check(!more);
    }
    return more;
  }

  /**
   * Stops reading ahead, so that the next batches cover the text that there is for now. Returns
   * false if the batches so far do.
   */
  public boolean catchUp() throws IOException {
    return engines().catchUp();
  }

  /** After those batches, appends the phrase that would be the last if the text ended here. */
  public void addLastPhrase(PhraseBatch batch) {
    engines().addLastPhrase(batch);
  }

  /** After the last code of LZW, appends those that let the codes of another text follow. */
  public void addClear(PhraseBatch batch) {
    engines().addClear(batch);
  }

  @Override
  public long position() {
    return stored != null ? stored.position() : engines().position();
  }

  /** Returns the share of the work that is done, given that of the input which is consumed. */
  public double fraction(double ofInput) {
    return knownLength > 0
        ? (double) position() / knownLength
        : ofInput * Math.min(1, (double) position() / Math.max(1, textLength()));
  }

  /** Returns the length of the text, after the last phrase. */
  public long textLength() {
    return expanded != null ? expanded.length() : knownLength;
  }

  /** Returns the CRC-32 of the text, after the last phrase. */
  public int textCrc() {
    if (stored != null) {
      return stored.textCrc();
    }
    return expanded != null ? expanded.crc32() : requireNonNull(check).crc32();
  }

  /** Tells which engine ran and why, after the last phrase. */
  public Outcome outcome() {
    return stored != null
        ? new Outcome(Engine.SCAN, 0, "the file holds these very phrases, which need only be read")
        : engines().outcome(reason, check != null, textLength());
  }

  @Override
  public void close() {
    if (check != null) {
      check.close();
    }
    if (engines != null) {
      engines.close();
    }
  }

  private void plan(Slp grammar) throws IOException {
    knownLength = grammar.length();
    if (job.engine() == Engine.AUTO && !Planner.parseFits(grammar, memory)) {
      reason = "the index of this grammar would not fit in memory";
    } else if (job.engine() != Engine.SCAN) {
      Parse parse = Parse.of(grammar, memory);
      if (tryIndex(parse, null)) {
        return;
      }
      parse.close();
    }
    expand(new SlpText(grammar));
  }

  private void plan(Tokens tokens) throws IOException {
    Parse parse = new Parse(memory);
    boolean isWhole = job.engine() != Engine.SCAN && record(tokens, parse, memory);
    if (isWhole && tryIndex(parse, tokens)) {
      return;
    }
    // A parse that is whole needs no window, which matters if the window is large.
    boolean isWindowless = isWhole && parse.maxDistance() > memory.available() / 2;
    expand(isWindowless ? tokens.verifying(textOf(parse, memory)) : tokens.expand(parse));
  }

  /** Starts the index engine on a whole text if the planner is for it, and says whether it did. */
  private boolean tryIndex(Parse parse, @Nullable Tokens tokens) throws IOException {
    knownLength = parse.length();
    if (job.engine() == Engine.SCAN) {
      return false;
    }
    long window = tokens == null ? 0 : parse.maxDistance();
    Planner.Plan plan = new Planner(parse, job.scheme()).plan(job.engine(), window, memory);
    reason = plan.reason();
    if (plan.engine() == Engine.SCAN) {
      return false;
    }
    engines = new EngineSwitch(job, (target, offset, length) -> -1);
    Kernel kernel;
    try {
      kernel = engines.indexWhole(parse, plan.q());
    } catch (LimitExceededException e) {
      if (job.engine() == Engine.INDEX) {
        throw e;
      }
      engines.close();
      reason = "the index did not fit in memory";
      return false;
    }
    check = new KernelCheck(kernel, tokens, job.threads());
    return true;
  }

  private void expand(TextSource text) {
    expanded = new MeasuredText(text);
    engines = new EngineSwitch(job, job.readAhead().apply(expanded));
  }

  private EngineSwitch engines() {
    return requireNonNull(engines);
  }
}
