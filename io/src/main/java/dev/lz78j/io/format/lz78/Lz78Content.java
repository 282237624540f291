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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the members of an input to whichever reader is wanted. A regular file has more ways. */
final class Lz78Content implements Content.Phrases {
  private static final int BYTES_PER_MEMBER = 64;

  private final Input in;
  private final @Nullable RandomBytes file;
  private @Nullable ParallelMembers parallel;

  Lz78Content(Input in) {
    this.in = in;
    file = in.file();
  }

  @Override
  public TextSource text() throws IOException {
    Lz78Text text = new Lz78Text(in, file, hopper());
    ParallelMembers members = startParallel(true);
    return members == null ? text : new ParallelText(members, text);
  }

  @Override
  public Slp grammar() throws IOException {
    Rules rules = new Rules(in);
    Sequence phrases = new Sequence(rules);
    try (MemoryBudget memory = in.memory().account("the grammar")) {
      new Lz78Verifier(in, memory) {
        private int[] symbols = {Slp.EMPTY};

        @Override
        void phrase(int index, int length) throws IOException {
          int symbol = rules.pair(symbols[parser.parent(index)], parser.lastByte(index));
          symbols = memory.grow(symbols, parser.number(index) + 1L);
          symbols[parser.number(index)] = symbol;
          phrases.add(symbol);
        }
      }.readAll(new MemberFeed(in, file), this::reportProgress);
    }
    return rules.build(phrases.finish());
  }

  @Override
  public long verify() throws IOException {
    ParallelMembers members = startParallel(false);
    while (members != null && members.next() != null) {
      in.jumpTo(members.done().end());
      reportProgress(members.done().textEnd());
    }
    Extent done = members == null ? Extent.START : members.done();
    Lz78Verifier verifier = new Lz78Verifier(in, in.memory());
    MemberFeed feed = new MemberFeed(in, file);
    verifier.startAt(done.textEnd());
    feed.jumpPast(done, verifier.parser);
    return verifier.readAll(feed, this::reportProgress);
  }

  @Override
  public @Nullable StoredPhrases stored(Scheme scheme) throws IOException {
    Extent first = file == null ? null : new MemberHopper(file).peek();
    if (file == null || first == null || !GreedyPairs.suit(first, scheme, in.memory())) {
      return null;
    }
    boolean isAlone = file.get(MemberHopper.pastZeros(file, first.end()), 1).length == 0;
    if (!isAlone && in.options().concatenated()) {
      return null;
    }
    return new GreedyPairs(file, first, in) {
      @Override
      void finish() throws IOException {
        in.jumpTo(Math.max(in.offset(), first.end()));
      }

      @Override
      public TextSource text() throws IOException {
        release();
        return Lz78Content.this.text();
      }
    };
  }

  @Override
  public List<Member> members() throws IOException {
    List<Member> members = new ArrayList<>();
    MemberFeed feed = new MemberFeed(in, file);
    PairCounter counter = new PairCounter();
    MemberHopper hopper = hopper();
    if (hopper != null) {
      for (Extent next; (next = hopper.peek()) != null && next.isSound(); hopper.pass()) {
        add(members, next.member());
      }
      feed.jumpPast(hopper.passed(), counter.parser);
    }
    while (feed.feed(counter.parser)) {
      if (counter.parser.isBetweenMembers()) {
        Member last = members.isEmpty() ? Extent.START.member() : members.get(members.size() - 1);
        add(members, counter.member(in.offset(), last.textOffset() + last.length()));
      }
    }
    return members;
  }

  @Override
  public @Nullable RandomText randomText() {
    return file == null ? null : new SeekableMembers(file, in);
  }

  @Override
  public void close() throws IOException {
    if (parallel != null) {
      parallel.close();
    }
  }

  private void add(List<Member> members, Member member) throws IOException {
    if (member.length() > in.options().maxLength() - member.textOffset()) {
      throw in.tooLong();
    }
    in.memory().account("the list of members").reserve(BYTES_PER_MEMBER);
    members.add(member);
  }

  private @Nullable MemberHopper hopper() {
    return file != null && in.options().concatenated() ? new MemberHopper(file) : null;
  }

  private @Nullable ParallelMembers startParallel(boolean expands) {
    if (file != null && in.options().concatenated() && in.options().threads() > 1) {
      parallel = new ParallelMembers(file, in, expands);
    }
    return parallel;
  }

  private void reportProgress(long length) {
    in.options().progressListener().update(length, in.fractionRead());
  }
}
