package dev.lz78j.io.format;

import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link TokenReader} sends its tokens. It refuses a copy that reaches outside the history
 * and a text past the length limit, so no reader has to.
 *
 * <p>Tokens are either recorded in a {@link Parse} or expanded in a {@link SlidingWindow}. The
 * owner may switch from the first to the second between two pieces, and never back.
 */
public final class TokenSink {
  private final Input in;
  private final TextChecks checks;
  private final long maxLength;
  private @Nullable Parse parse;
  private SlidingWindow window;
  private long position;
  private long historyStart;
  private long windowSize;
  private boolean allowsDictionary;

  /** Creates a sink that expands the tokens of {@code in}. */
  public TokenSink(Input in) {
    this.in = in;
    checks = new TextChecks(in.format(), in.memory());
    maxLength = in.options().maxLength();
    window = new SlidingWindow(in.memory());
  }

  /**
   * Begins a member, frame or independent block: later copies may reach back {@code size} bytes,
   * but not before this point. Costs nothing until the text fills that window.
   */
  public void resetHistory(long size) {
    historyStart = position;
    windowSize = size;
    window.retain(size);
  }

  /** Says that the format lets copies reach into a dictionary, which errors then mention. */
  public void allowDictionary() {
    allowsDictionary = true;
  }

  /** Appends bytes as they are. */
  public void literals(byte[] bytes, int offset, int count) throws IOException {
    advance(count);
    if (parse != null) {
      parse.addLiterals(bytes, offset, count);
    } else {
      window.append(bytes, offset, count);
    }
  }

  /**
   * Moves up to {@code count} bytes from the input to the text, and returns how many. It waits for
   * the first one only, so no text is held back.
   */
  public int takeLiterals(long count) throws IOException {
    if (count > 0 && in.atEnd()) {
      throw in.truncated();
    }
    int taken = (int) Math.min(count, in.buffered());
    literals(in.buffer(), in.position(), taken);
    in.consume(taken);
    return taken;
  }

  /** Appends {@code count} bytes, each equal to the one {@code distance} before it. */
  public void copy(long distance, long count) throws IOException {
    if (distance <= 0 || distance > Math.min(windowSize, position - historyStart)) {
      throw badDistance(distance);
    }
    advance(count);
    if (parse != null) {
      parse.addCopy(distance, count);
    } else {
      window.copy(distance, count);
    }
  }

  /** Returns the length of the text so far. */
  public long position() {
    return position;
  }

  /**
   * Begins a stretch of text that has a checksum. Stretches do not overlap.
   *
   * @param name what an error calls the checksum, such as "CRC-32"
   */
  public void beginCheck(String name, Supplier<? extends Checksum> algorithm) throws IOException {
    if (in.options().verify()) {
      checks.begin(position, name, algorithm);
    }
  }

  /** Ends that stretch. Its checksum is compared with {@code expected} once its bytes are known. */
  public void endCheck(long expected) throws IOException {
    if (in.options().verify()) {
      checks.end(position, expected, in.offset());
    }
  }

  /**
   * Returns whether copies are of any use. If not, a reader may use a faster decoder from here on
   * and send its output as literals.
   */
  public boolean wantsCopies() {
    return parse != null;
  }

  /** Returns the text that a copy could reach now. Only for when copies are not wanted. */
  public byte[] history() {
    return window.last((int) Math.min(windowSize, position - historyStart));
  }

  /** Records the tokens in {@code parse} and does not expand them. Not once any is expanded. */
  public void recordIn(Parse parse) {
    this.parse = parse;
  }

  /** Stops recording. The {@code window} ends with the text so far, as far as copies can reach. */
  public void expandIn(SlidingWindow window) {
    parse = null;
    this.window = window;
    window.retain(windowSize);
  }

  /** Returns how far back the copies of the current member, frame or block may reach. */
  public long windowSize() {
    return windowSize;
  }

  /** Returns the window that tokens are expanded in. */
  public SlidingWindow window() {
    return window;
  }

  /** Returns the parse that tokens are recorded in, or null if they are expanded. */
  public @Nullable Parse recorded() {
    return parse;
  }

  /** Returns a copy of the expanded text that has not been read. */
  public byte[] unread() {
    return window.last((int) window.unread());
  }

  /** Returns the checksums that wait for their bytes. */
  public TextChecks checks() {
    return checks;
  }

  private void advance(long count) throws IOException {
    if (count > maxLength - position) {
      throw in.tooLong();
    }
    position += count;
  }

  private IOException badDistance(long distance) {
    if (distance <= 0) {
      return in.corrupt("a copy has distance " + distance);
    }
    boolean isBefore = distance > position - historyStart;
    String fault =
        "a copy from "
            + distance
            + " bytes back reaches "
            + (isBefore ? "before the start" : "outside the window");
    return isBefore && allowsDictionary ? in.corruptOrNeedsDictionary(fault) : in.corrupt(fault);
  }
}
