package dev.lz78j.codec.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.phrase.StoredPhrases;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The phrases of a text in any form, by whichever engines are fastest, and their tally. */
public final class Factorization implements Factorizer, AutoCloseable {
  private final Request request;

  // One of the two is there.
  private @Nullable Route route;
  private @Nullable StoredPhrases stored;

  /** How many stored phrases were given out, which an engine that takes over must not repeat. */
  private long given;

  private long phrases;
  private int longest;

  // The codes of LZW that stand for text, and all of them, with those that clear and pad.
  private long codes;
  private long allCodes;
  private boolean isClearing;

  private Factorization(Request request, @Nullable Route route) {
    this.request = request;
    this.route = route;
  }

  /** Begins a text that is {@linkplain #append appended} in pieces. */
  public static Factorization open(Request request) {
    return new Factorization(request, Route.open(request));
  }

  /** Factorizes a stream of bytes. */
  public static Factorization of(TextSource text, Request request) throws IOException {
    return new Factorization(request, Route.of(text, -1, request));
  }

  /** Factorizes the text of a grammar. */
  public static Factorization of(Slp grammar, Request request) throws IOException {
    return new Factorization(request, Route.of(grammar, request));
  }

  /** Factorizes the text of a parse, and takes over closing that. */
  public static Factorization of(Parse parse, Request request) throws IOException {
    return new Factorization(request, Route.of(parse, request));
  }

  /** Factorizes the text of an LZ77 stream, all of which may be read here. */
  public static Factorization of(TokenStream tokens, Request request) throws IOException {
    return new Factorization(request, Route.of(tokens, request));
  }

  /** Passes stored phrases on while they are the greedy ones. */
  public static Factorization of(StoredPhrases stored, Request request) {
    Factorization factorization = new Factorization(request, null);
    factorization.stored = stored;
    return factorization;
  }

  /**
   * Records {@code tokens} for as long as their copies could serve in place of the text. Returns
   * whether that was to their end.
   */
  public static boolean record(TokenStream tokens, Parse parse, MemoryBudget memory)
      throws IOException {
    return Planner.record(tokens, parse, memory);
  }

  /** Returns the text of a parse without a window: a kernel serves in its place. Closes it. */
  public static TextSource textOf(Parse parse, MemoryBudget memory) throws IOException {
    return Route.textOf(parse, memory);
  }

  @Override
  public boolean next(PhraseBatch batch) throws IOException {
    if (stored != null) {
      if (stored.next(batch) || stored.isComplete()) {
        given += batch.size();
        return count(batch);
      }
      route = Route.of(stored.text(), stored.textLength(), request);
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
    return knownLength() > 0
        ? (double) position() / knownLength()
        : ofInput * Math.min(1, (double) position() / Math.max(1, textLength()));
  }

  /** Returns the length of the text, after the last phrase. */
  public long textLength() {
    return knownLength() >= 0 ? knownLength() : pipeline().feed().position();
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
            || (route().isWhole() && !engines.hasGivenUp());
    return new Tally(
        length,
        requireNonNullElse(route().composedCrc(), pipeline().feed().crc32()),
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
    if (route != null) {
      pipeline().close();
    }
  }

  private String reason(Engines engines) {
    if (request.engine() != Engine.AUTO) {
      return route().reason();
    } else if (engines.indexedLength() > 0 && !route().isWhole()) {
      return "the repeat finder made a kernel of "
          + engines.kernelSize()
          + " bytes, and "
          + Tally.share(engines.indexedLength(), textLength());
    } else if (engines.hasGivenUp()) {
      return "the index engine ran out of memory";
    }
    return pipeline().feed().hasTriedInVain()
        ? "the repeat finder saw too few long repeats to pay for an index"
        : route().reason();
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

  private Pipeline pipeline() {
    return route().pipeline();
  }

  private Route route() {
    return requireNonNull(route);
  }

  /** Returns the length of the text, or -1 if that is known only at its end. */
  private long knownLength() {
    return stored != null ? stored.textLength() : route().length();
  }
}
