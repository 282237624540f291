package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Planner;
import dev.lz78j.codec.engine.Planner.Plan;
import dev.lz78j.codec.index.IndexEngine;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.ScanEngine;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.text.Crc32Algebra;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The phrases of one source. It follows the planner: the index engine takes a prefix of the text,
 * which may be all of it or none, and the scan engine takes the rest.
 */
final class Factorization implements Factorizer, Closeable {
  private final OpenSource source;
  private final Input in;
  private final MemoryBudget memory;
  private final Scheme scheme;
  private String reason = Planner.ASKED_FOR;
  private long knownLength = -1;

  private @Nullable IndexedPrefix prefix;
  private @Nullable ScanEngine scanEngine;
  private @Nullable MeasuredText scanned;
  private @Nullable ReadAhead readAhead;

  // What the index engine leaves when it is done.
  private long indexedLength;
  private int indexedCrc;
  private int kernelSize;

  /** How many of the scanner's next entries the index engine has given out already. */
  private long repeated;

  /** Plans the work, which may read the whole source. Takes over closing {@code source}. */
  static Factorization of(OpenSource source, Scheme scheme) throws IOException {
    Factorization factorization = new Factorization(source, scheme);
    try {
      factorization.plan();
      return factorization;
    } catch (IOException | RuntimeException e) {
      factorization.close();
      throw e;
    }
  }

  private Factorization(OpenSource source, Scheme scheme) {
    this.source = source;
    this.scheme = scheme;
    in = source.in;
    memory = in.memory();
  }

  @Override
  public boolean next(PhraseBatch batch) throws IOException {
    if (prefix != null && nextIndexed(prefix, batch)) {
      return true;
    }
    batch.clear();
    while (batch.size() == 0 && scanEngine != null && scanEngine.next(batch)) {
      repeated -= repeated == 0 ? 0 : batch.dropFirst(repeated);
    }
    return batch.size() > 0;
  }

  @Override
  public long position() {
    if (prefix != null) {
      return prefix.engine.position();
    }
    return scanEngine == null ? indexedLength : scanEngine.position();
  }

  /** Returns the share of the work that is done, or NaN. */
  double fraction() {
    return knownLength > 0 ? (double) position() / knownLength : in.fractionRead();
  }

  /** Returns the length of the text, after the last phrase. */
  long textLength() {
    return indexedLength + (scanned == null ? 0 : scanned.length());
  }

  /** Returns the CRC-32 of the text, after the last phrase. */
  int textCrc() {
    return scanned == null
        ? indexedCrc
        : Crc32Algebra.concat(indexedCrc, scanned.crc32(), Crc32Algebra.shift(scanned.length()));
  }

  /** Describes the work, after the last phrase. */
  Report report(long outputSize, long phrases, int longest) {
    Engine engine = scanEngine == null ? Engine.INDEX : Engine.SCAN;
    return new Report(
        source.format,
        in.offset(),
        textLength(),
        outputSize,
        phrases,
        longest,
        engine,
        kernelSize,
        reason);
  }

  @Override
  public void close() throws IOException {
    if (prefix != null) {
      prefix.close();
    }
    if (readAhead != null) {
      readAhead.close();
    }
    source.close();
  }

  private void plan() throws IOException {
    Content content = source.content;
    Engine requested = in.options().engine();
    if (content instanceof Content.Grammar grammar) {
      planGrammar(grammar.slp());
    } else if (content instanceof Content.WholeParse whole) {
      if (!tryIndex(whole.parse(), null)) {
        scan(source.text());
      }
    } else if (content instanceof Content.Tokens tokens && requested != Engine.SCAN) {
      planTokens(new Recording(tokens.reader(), in, scheme));
    } else if (requested != Engine.INDEX) {
      reason =
          requested == Engine.AUTO ? "the format has no repeats that could be indexed" : reason;
      scan(source.text());
    } else if (content instanceof Content.Phrases phrases) {
      planGrammar(phrases.grammar());
    } else {
      tryIndex(Parse.ofLiterals(source.text(), memory), null);
    }
  }

  private void planGrammar(Slp grammar) throws IOException {
    knownLength = grammar.length();
    Engine requested = in.options().engine();
    if (requested == Engine.AUTO && !Planner.parseFits(grammar, memory)) {
      reason = "the index of this grammar would not fit in memory";
    } else if (requested != Engine.SCAN) {
      Parse parse = Parse.of(grammar, memory);
      if (tryIndex(parse, null)) {
        return;
      }
      parse.close();
    }
    scan(source.text());
  }

  private void planTokens(Recording recording) throws IOException {
    if (tryIndex(recording.parse, recording)) {
      return;
    }
    // A parse that is whole needs no window, which matters if the window is large.
    boolean windowless = recording.isComplete && recording.window() > memory.available() / 2;
    scan(
        windowless
            ? recording.checks().watching(source.textOf(recording.parse))
            : recording.expand());
  }

  /** Starts the index engine on {@code parse} if the planner is for it, and says whether it did. */
  private boolean tryIndex(Parse parse, @Nullable Recording recording) throws IOException {
    Planner planner = new Planner(parse, scheme, memory);
    Engine requested = in.options().engine();
    boolean whole = recording == null || recording.isComplete;
    long window = recording == null ? 0 : recording.window();
    Plan plan = whole ? planner.plan(requested, window) : planner.planPrefix(window);
    knownLength = whole ? parse.length() : -1;
    reason = plan.reason();
    if (plan.engine() == Engine.SCAN) {
      return false;
    }
    IndexEngine engine;
    try {
      engine = IndexEngine.of(parse, plan.q(), scheme, memory);
    } catch (LimitExceededException e) {
      if (requested == Engine.INDEX) {
        throw e;
      }
      reason = "the index did not fit in memory";
      return false;
    }
    indexedLength = parse.length();
    prefix = new IndexedPrefix(engine, recording, in.options().threads());
    return true;
  }

  /** Returns the index engine's next phrases. When it has none, leaves the rest to a scanner. */
  private boolean nextIndexed(IndexedPrefix indexed, PhraseBatch batch) throws IOException {
    Scanner scanner = null;
    try {
      if (indexed.next(batch)) {
        return true;
      }
      if (indexed.isFollowed()) {
        scanner = indexed.engine.handOver();
        reason = "the index engine did " + scanner.position() + " bytes and handed over the rest";
      }
    } catch (LimitExceededException e) {
      if (in.options().engine() == Engine.INDEX) {
        throw e;
      }
      // The phrases are the same for both engines, so starting again repeats those given out.
      indexed.engine.close();
      scanner = Scanner.of(scheme, memory);
      repeated = indexed.emitted();
      reason = "the index engine ran out of memory midway";
    }
    indexedCrc = indexed.awaitCrc32();
    kernelSize = indexed.engine.kernelSize();
    prefix = null;
    if (scanner != null) {
      TextSource rest = measured(indexed.textAfter(), scanner);
      TextSource text = TextSource.concat(indexed.textFrom(scanner.position()), rest);
      scanEngine = new ScanEngine(scanner, text);
    }
    return false;
  }

  private void scan(TextSource text) throws LimitExceededException {
    Scanner scanner = Scanner.of(scheme, memory);
    scanEngine = new ScanEngine(scanner, measured(text, scanner));
  }

  /** Prepares the text that follows the indexed prefix for the scanner. */
  private TextSource measured(TextSource text, Scanner scanner) {
    scanned = new MeasuredText(text, indexedLength, in);
    readAhead = source.mayReadAhead() ? new ReadAhead(scanned, scanner::help) : null;
    return readAhead == null ? scanned : readAhead;
  }
}
