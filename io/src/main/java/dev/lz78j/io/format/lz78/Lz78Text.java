package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The text of the members of an input from a boundary on, decoded in turn. */
final class Lz78Text implements TextSource, AutoCloseable {
  final Lz78Decoder decoder;
  private final MemberFeed feed;

  /** Reads {@code in}, whose bytes are also those of {@code file} if there is one. */
  Lz78Text(Input in, @Nullable RandomBytes file, Boundary from) throws IOException {
    this(in, file, from, new Lz78Decoder(in.options(), in.memory()));
  }

  /** Does the same with a decoder that is between members. */
  Lz78Text(Input in, @Nullable RandomBytes file, Boundary from, Lz78Decoder decoder)
      throws IOException {
    this.decoder = decoder;
    decoder.startAt(from.textOffset());
    feed = new MemberFeed(in, file, from, decoder.parser);
  }

  /** Lets a second thread work ahead in a large member. The input must be a file. */
  void runAhead() {
    decoder.definer.runAheadOn(feed);
  }

  /** Reads bytes of one member. */
  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = decoder.read(target, offset, length);
    while (count == 0 && feed.feed()) {
      count = decoder.read(target, offset, length);
    }
    return count == 0 ? -1 : count;
  }

  /** Whoever skips, even nothing, counts on the offsets of all that follows. */
  @Override
  public long skip(long count) throws IOException {
    feed.needOffsets();
    long left = count;
    while (left > 0) {
      long skipped = decoder.skip(left);
      left -= skipped;
      if (skipped == 0 && !feed.feed()) {
        break;
      }
    }
    return count - left;
  }

  @Override
  public int available() throws IOException {
    while (decoder.available() == 0) {
      int guess = feed.feedWithoutWaiting();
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
