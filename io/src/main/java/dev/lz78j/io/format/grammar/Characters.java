package dev.lz78j.io.format.grammar;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.rules.NamedRules;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * The code points of a text file in any Unicode encoding, with one of them in view. Each line end,
 * be it LF, CR LF or CR, comes as one LF.
 */
final class Characters {
  /** What is in view behind the last character. */
  static final int END = -1;

  private static final int SAMPLE_BYTES = 4096;
  private static final String PUNCTUATION = " \t\r\n'\"#->";
  private static final int LONGEST_CHARACTER = 4;

  private final Input in;
  private final CharsetDecoder decoder;
  private final CharBuffer decoded = CharBuffer.allocate(1024).limit(0);
  private int current;
  private boolean afterReturn;
  private long line = 1;

  Characters(Input in) throws IOException {
    this.in = in;
    decoder = detectCharset(in).newDecoder();
    next();
  }

  /** Returns the character in view. */
  int peek() {
    return current;
  }

  /** Returns the character in view, and moves on. */
  int next() throws IOException {
    int taken = current;
    if (taken == '\n') {
      line++;
    }
    current = readCodePoint();
    if (afterReturn && current == '\n') {
      current = readCodePoint();
    }
    afterReturn = current == '\r';
    if (afterReturn) {
      current = '\n';
    }
    return taken;
  }

  /** Moves on if {@code expected} is in view, and returns whether it was. */
  boolean take(int expected) throws IOException {
    return current == expected && next() == expected;
  }

  /** Returns whether the line has no more characters. */
  boolean atLineEnd() {
    return current == '\n' || current == END;
  }

  /** Returns the line of the character in view, counted from 1. */
  long line() {
    return line;
  }

  /** Returns the exception for a {@code fault} on the current line. */
  CorruptInputException corrupt(String fault) {
    return NamedRules.corrupt(in, line, fault);
  }

  private int readCodePoint() throws IOException {
    if (!decoded.hasRemaining() && !decodeMore()) {
      return END;
    }
    // A decoder writes both halves of a surrogate pair or neither.
    int codePoint = Character.codePointAt(decoded, 0);
    decoded.position(decoded.position() + Character.charCount(codePoint));
    if (Character.getType(codePoint) == Character.SURROGATE) {
      throw badEncoding();
    }
    return codePoint;
  }

  /** Decodes up to the next fault, which is thus reported only once its line is reached. */
  private boolean decodeMore() throws IOException {
    decoded.clear();
    while (decoded.position() == 0 && !in.atEnd()) {
      boolean last = !in.request(LONGEST_CHARACTER);
      ByteBuffer bytes = ByteBuffer.wrap(in.buffer(), in.position(), in.buffered());
      CoderResult result = decoder.decode(bytes, decoded, false);
      in.consume(bytes.position() - in.position());
      if (decoded.position() == 0 && (result.isError() || last)) {
        throw badEncoding();
      }
    }
    return decoded.flip().hasRemaining();
  }

  private CorruptInputException badEncoding() {
    String cause = decoder.charset().equals(UTF_8) ? "is in a legacy code page" : "is damaged";
    return corrupt(
        ("the text is not valid " + decoder.charset() + ", so the file probably " + cause)
            + ": save it as UTF-8, and write a raw byte as \\xNN");
  }

  /** A byte-order mark is left in place, since the parser takes it for a blank. */
  private static Charset detectCharset(Input in) throws IOException {
    if (in.peek(0) == 0 && in.peek(1) == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (in.peek(2) == 0 && in.peek(3) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (in.startsWith(0xff, 0xfe) || in.startsWith(0xfe, 0xff)) {
      return in.peek(0) == 0xff ? UTF_16LE : UTF_16BE;
    }
    // Without a mark, each piece of punctuation that has a zero byte beside it casts a vote.
    int littleEndianLead = 0;
    for (int i = 0; i < SAMPLE_BYTES && in.peek(i + 1) >= 0; i += 2) {
      int first = in.peek(i);
      int second = in.peek(i + 1);
      if ((first == 0 || second == 0) && PUNCTUATION.indexOf(first | second) >= 0) {
        littleEndianLead += second == 0 ? 1 : -1;
      }
    }
    if (Math.abs(littleEndianLead) < 2) {
      return UTF_8;
    }
    return littleEndianLead > 0 ? UTF_16LE : UTF_16BE;
  }
}
