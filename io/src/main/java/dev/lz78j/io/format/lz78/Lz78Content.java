package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.rules.Rules;
import dev.lz78j.io.format.rules.Sequence;
import java.io.IOException;

/** Feeds the members of an input to whichever of the three readers of phrases is wanted. */
final class Lz78Content implements Content.Phrases {
  private final Input in;
  private boolean started;
  private boolean ended;

  Lz78Content(Input in) {
    this.in = in;
  }

  @Override
  public TextSource text() throws IOException {
    Lz78Decoder decoder = new Lz78Decoder(in.options(), in.memory());
    return new TextSource() {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = decoder.read(target, offset, length);
        while (count == 0 && feed(decoder.parser)) {
          count = decoder.read(target, offset, length);
        }
        return count == 0 ? -1 : count;
      }

      @Override
      public long skip(long count) throws IOException {
        long left = count;
        while (left > 0) {
          long skipped = decoder.skip(left);
          if (skipped == 0 && !feed(decoder.parser)) {
            break;
          }
          left -= skipped;
        }
        return count - left;
      }

      @Override
      public int available() throws IOException {
        BlockParser parser = decoder.parser;
        while (decoder.available() == 0) {
          boolean isAfterMember = started && parser.isBetweenMembers();
          if (ended || (isAfterMember && !in.options().concatenated())) {
            return 0;
          } else if (!in.poll(Math.min(parser.wanted(), Input.MAX_LOOKAHEAD))) {
            return in.availableBelow();
          } else if (isAfterMember && !in.startsWith(Lz78Format.MAGIC)) {
            return 1; // Padding, perhaps. To get past it may take waiting.
          }
          feed(parser);
        }
        return decoder.available();
      }
    };
  }

  @Override
  public Slp grammar() throws IOException {
    Rules rules = new Rules(in);
    Sequence phrases = new Sequence(rules);
    try (MemoryBudget memory = in.memory().account("the grammar")) {
      readAll(
          new Lz78Verifier(in, memory) {
            private int[] symbols = {Slp.EMPTY};

            @Override
            public void block() throws IOException {
              super.block();
              for (int i = 0; i < parser.pairCount() && !parser.isProvisional(i); i++) {
                int symbol = rules.pair(symbols[parser.parent(i)], parser.lastByte(i));
                symbols = memory.grow(symbols, parser.number(i) + 1L);
                symbols[parser.number(i)] = symbol;
                phrases.add(symbol);
              }
            }
          });
    }
    return rules.build(phrases.finish());
  }

  @Override
  public long verify() throws IOException {
    return readAll(new Lz78Verifier(in, in.memory()));
  }

  private long readAll(Lz78Verifier verifier) throws IOException {
    while (feed(verifier.parser)) {
      in.options().progressListener().update(verifier.totalLength(), in.fractionRead());
    }
    return verifier.totalLength();
  }

  /** Gives the parser its next bytes, or returns false after the last member. */
  private boolean feed(BlockParser parser) throws IOException {
    if (ended || (started && parser.isBetweenMembers() && !hasAnotherMember(parser))) {
      ended = true;
      return false;
    }
    started = true;
    if (!in.request(Math.min(parser.wanted(), Input.MAX_LOOKAHEAD))) {
      throw in.truncated();
    }
    in.consume(parser.feed(in.buffer(), in.position(), in.buffered()));
    return true;
  }

  private boolean hasAnotherMember(BlockParser parser) throws IOException {
    return Members.hasAnother(in, new Lz78Format(), parser.hasSeenPairs());
  }
}
