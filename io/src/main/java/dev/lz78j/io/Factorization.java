package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Planner;
import dev.lz78j.codec.engine.Planner.Plan;
import dev.lz78j.codec.index.IndexEngine;
import dev.lz78j.codec.index.Kernel;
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

  private @Nullable IndexPart indexPart;
  private @Nullable ScanEngine scanEngine;
  private @Nullable MeasuredText scanned;
  private @Nullable ReadAhead readAhead;

  // What the index engine leaves when it is done.
  private long indexedLength;
  private int indexedCrc;
  private int kernelSize;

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
    if (indexPart != null) {
      if (indexPart.next(batch)) {
        return true;
      }
      IndexPart done = indexPart;
      indexPart = null;
      done.finish();
    }
    batch.clear();
    return scanEngine != null && scanEngine.next(batch);
  }

  @Override
  public long position() {
    if (indexPart != null) {
      return indexPart.engine.position();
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
    if (indexPart != null && indexPart.checker != null) {
      indexPart.checker.close();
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
      if (!tryIndex(whole.parse())) {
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
      tryIndex(Parse.ofLiterals(source.text(), memory));
    }
  }

  private void planGrammar(Slp grammar) throws IOException {
    knownLength = grammar.length();
    Engine requested = in.options().engine();
    if (requested == Engine.AUTO && !Planner.parseFits(grammar, memory)) {
      reason = "the index of this grammar would not fit in memory";
    } else if (requested != Engine.SCAN) {
      Parse parse = Parse.of(grammar, memory);
      if (tryIndex(parse)) {
        return;
      }
      parse.close();
    }
    scan(source.text());
  }

  private boolean tryIndex(Parse parse) throws IOException {
    Plan plan = new Planner(parse, scheme, memory).plan(in.options().engine());
    knownLength = parse.length();
    reason = plan.reason();
    if (plan.engine() == Engine.INDEX) {
      indexPart = new IndexPart(parse, plan.q(), null);
    }
    return indexPart != null;
  }

  private void planTokens(Recording recording) throws IOException {
    Parse parse = recording.parse;
    Plan plan = recording.planner.plan(in.options().engine());
    boolean index = plan.engine() == Engine.INDEX;
    knownLength = recording.isComplete ? parse.length() : -1;
    reason = recording.isComplete ? plan.reason() : "at the start of the text, " + plan.reason();
    if (index && (recording.isComplete || recording.planner.canHandOver(recording.window()))) {
      indexPart = new IndexPart(parse, plan.q(), recording);
    } else if (recording.isComplete && recording.window() > memory.available() / 2) {
      scan(recording.checks().watching(source.textOf(parse)));
    } else {
      reason = index ? "the tokens do not fit in memory" : reason;
      scan(recording.expand());
    }
  }

  private void scan(TextSource text) throws LimitExceededException {
    scan(Scanner.of(scheme, memory), new byte[0], text);
  }

  /** Scans {@code rest}, after {@code unfinished}: the indexed text that is in no phrase yet. */
  private void scan(Scanner scanner, byte[] unfinished, TextSource rest) {
    scanned = new MeasuredText(rest, indexedLength, in);
    readAhead = in.options().threads() > 1 && source.isRegularFile ? new ReadAhead(scanned) : null;
    scanEngine = new ScanEngine(scanner, unfinished, readAhead == null ? scanned : readAhead);
  }

  /** The index engine at work, and beside it the checksums of its text. */
  private final class IndexPart {
    final IndexEngine engine;
    final @Nullable Background checker;
    private final Kernel kernel;
    private final @Nullable Recording recording;

    IndexPart(Parse parse, int q, @Nullable Recording recording) throws IOException {
      this.recording = recording;
      kernel = Kernel.of(parse, q, memory);
      engine = IndexEngine.of(parse, kernel, scheme, memory);
      indexedLength = parse.length();
      if (recording != null && !recording.isComplete) {
        engine.expectMoreText();
      }
      if (in.options().threads() > 1) {
        checker = new Background("lz78j-checker", this::check);
      } else {
        checker = null;
        check();
      }
    }

    private void check() throws IOException {
      if (recording != null) {
        recording.checks().verify(kernel.text());
      }
      indexedCrc = kernel.crc32();
    }

    boolean next(PhraseBatch batch) throws IOException {
      boolean more = engine.next(batch);
      if (checker != null && more) {
        checker.checkFailure();
      } else if (checker != null) {
        checker.await();
      }
      return more;
    }

    void finish() throws IOException {
      kernelSize = engine.kernelSize();
      if (recording != null && !recording.isComplete) {
        byte[] unfinished = new byte[(int) (indexedLength - engine.position())];
        TextSource text = kernel.text();
        text.skip(engine.position());
        text.read(unfinished, 0, unfinished.length);
        reason = "the index engine did " + engine.position() + " bytes and handed over the rest";
        scan(engine.handOver(), unfinished, recording.expandAfter(kernel));
      }
    }
  }
}
