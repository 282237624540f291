package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.phrase.StoredPhrases;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Member;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import dev.lz78j.io.format.RandomText;
import dev.lz78j.io.format.rules.Rules;
import dev.lz78j.io.format.rules.Sequence;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives the members of an input to whichever reader is wanted. A regular file has more ways. */
final class Lz78Content implements Content.Pairs {

  private final Input in;
  private final @Nullable RandomBytes file;
  private @Nullable FileText fileText;
  private @Nullable MemberFeed listing;

  Lz78Content(Input in) {
    this.in = in;
    file = in.file();
  }

  @Override
  public TextSource text() throws IOException {
    if (file == null) {
      return new Lz78Text(in, null, Boundary.START);
    }
    fileText = new FileText(in, file);
    return fileText;
  }

  @Override
  public Slp grammar() throws IOException {
    Rules rules = new Rules(in);
    Sequence phrases = new Sequence(rules);
    try (MemoryBudget memory = in.memory().account("the grammar")) {
      new Lz78Verifier(in, memory, Boundary.START) {
        private int[] symbols = {Slp.EMPTY};

        @Override
        void phrase(int index, int length) throws IOException {
          int symbol = rules.pair(symbols[parser.parent(index)], parser.lastByte(index));
          symbols = memory.grow(symbols, parser.number(index) + 1L);
          symbols[parser.number(index)] = symbol;
          phrases.add(symbol);
        }
      }.readAll(this::reportProgress);
    }
    return rules.build(phrases.finish());
  }

  @Override
  public long verify() throws IOException {
    Boundary done = Boundary.START;
    if (file != null) {
      try (ParallelMembers parallel = new ParallelMembers(file, in, false)) {
        while (parallel.next()) {
          reportProgress(parallel.done().textOffset());
        }
        done = parallel.done();
      }
    }
    return new Lz78Verifier(in, in.memory(), done).readAll(this::reportProgress);
  }

  @Override
  public @Nullable StoredPhrases stored(Scheme scheme) throws IOException {
    if (file == null || !(scheme instanceof Scheme.Lz78)) {
      return null;
    }
    MemberIndex index = new MemberIndex(file, in, Boundary.START);
    Member only = index.peek(Long.MAX_VALUE);
    int dictionaryLimit = index.dictionaryLimit();
    if (only == null || !GreedyPairs.suit(only, dictionaryLimit, scheme, in.memory())) {
      return null;
    }
    index.pass();
    if (!index.isAtEnd()) {
      return null;
    }
    return new GreedyPairs(file, only, dictionaryLimit, in) {
      @Override
      void finish() throws IOException {
        in.jumpTo(Math.max(in.offset(), only.size()));
      }

      @Override
      public TextSource text() throws IOException {
        release();
        return Lz78Content.this.text();
      }
    };
  }

  @Override
  public @Nullable Member nextMember() throws IOException {
    if (listing == null) {
      listing = new MemberFeed(in, file, Boundary.START, new BlockParser(null));
    }
    Member member = listing.nextMember(Long.MAX_VALUE);
    if (listing.parser.boundary().textOffset() > in.options().maxLength()) {
      throw in.tooLong();
    }
    return member;
  }

  @Override
  public @Nullable RandomText randomText() throws IOException {
    return file == null ? null : new SeekableText(file, in);
  }

  @Override
  public void close() throws IOException {
    if (fileText != null) {
      fileText.close();
    }
  }

  private void reportProgress(long length) {
    in.job().update(length, in.fractionRead());
  }
}
