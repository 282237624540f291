package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The text of the members of an input, decoded in turn. In a file, a skip hops over whole members.
 */
final class Lz78Text implements TextSource, AutoCloseable {
  private final Input in;
  private final MemberFeed feed;
  private final @Nullable MemberHopper hopper;
  private Lz78Decoder decoder;

  /** Reads {@code in}, which {@code hopper} sees from its start if there is one. */
  Lz78Text(Input in, @Nullable RandomBytes file, @Nullable MemberHopper hopper) throws IOException {
    this.in = in;
    this.hopper = hopper;
    feed = new MemberFeed(in, file);
    decoder = new Lz78Decoder(in.options(), in.memory());
  }

  /** Goes on behind a member that does not end before the input's offset. */
  void jumpPast(Extent member) throws IOException {
    decoder.close();
    decoder = new Lz78Decoder(in.options(), in.memory());
    decoder.startAt(member.textEnd());
    feed.jumpPast(member, decoder.parser);
  }

  /** Returns the parser, which knows the member that the last read came from. */
  BlockParser parser() {
    return decoder.parser;
  }

  /** Reads bytes of one member. */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = decoder.read(target, offset, length);
    while (count == 0 && feed.feed(decoder.parser)) {
      count = decoder.read(target, offset, length);
    }
    return count == 0 ? -1 : count;
  }

  @Override
  public long skip(long count) throws IOException {
    long start = decoder.position();
    long target = start + Math.min(count, Long.MAX_VALUE - start);
    if (hopper != null && count > 0) {
      hopper.passUpTo(target);
      if (hopper.passed().end() > in.offset()) {
        jumpPast(hopper.passed());
      }
    }
    while (decoder.position() < target) {
      if (decoder.skip(target - decoder.position()) == 0 && !feed.feed(decoder.parser)) {
        break;
      }
    }
    return decoder.position() - start;
  }

  @Override
  public int available() throws IOException {
    while (decoder.available() == 0) {
      int guess = feed.feedWithoutWaiting(decoder.parser);
      if (guess >= 0) {
        return guess;
      }
    }
    return decoder.available();
  }

  @Override
  public void close() {
    decoder.close();
  }
}
