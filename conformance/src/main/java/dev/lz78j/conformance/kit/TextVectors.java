package dev.lz78j.conformance.kit;

import static dev.lz78j.conformance.kit.Vectors.bytes;
import static dev.lz78j.conformance.kit.Vectors.everyByte;
import static dev.lz78j.conformance.kit.Vectors.join;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Plain texts at the edges of factorization. None begins like a compressed file. */
final class TextVectors {
  private TextVectors() {}

  static void write(Vectors out) throws IOException {
    out.text("empty", "No phrase", bytes(""));
    out.text("one-byte", "One phrase", bytes("a"));
    out.text("finished", "The text ends with a new phrase", bytes("aaabaabbbaaaaaaaba$"));
    out.text("unfinished-byte", "The text ends in a known phrase of one byte", bytes("aa"));
    out.text("unfinished-deep", "The text ends in the latest phrase", bytes("aababcabc"));
    out.text("unfinished-prefix", "The text ends in a prefix of a phrase", bytes("aababcab"));
    out.text("white-space", "Line ends and blanks are bytes", bytes(" a\r\n\r\n\n\n\t a \n\n"));
    out.text("zero-bytes", "A zero byte ends nothing", bytes("a\0\0\0a\0\0\0\0\0\0\0\0"));
    out.text("utf-8", "Phrases are of bytes, not of characters", "naïve €€€ 𝄞𝄞".getBytes(UTF_8));
    out.text("every-byte", "Bytes are unsigned", join(everyByte(), everyByte(), everyByte()));
    out.text("run", "Phrases of up to 300 bytes", bytes("a".repeat(45_150 + 299)));
    out.text("period", "Phrases that overlap a period", bytes("ab".repeat(500)));
    out.text("fibonacci", "The Fibonacci word F20", bytes(fibonacci(20)));
    out.text("thue-morse", "4,096 letters of the Thue-Morse word", thueMorse(4096));
    out.text("letters", "Seeded random letters", Vectors.randomLetters(15_000));
    out.text("many-phrases", "The dictionary does not restart at 65,536", manyPhrases());
  }

  private static String fibonacci(int k) {
    return k < 3 ? (k == 1 ? "b" : "a") : fibonacci(k - 1) + fibonacci(k - 2);
  }

  private static byte[] thueMorse(int length) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) ('a' + Integer.bitCount(i) % 2);
    }
    return text;
  }

  /** Every phrase of one byte and of two, and then phrases that extend the first and the last. */
  private static byte[] manyPhrases() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    text.writeBytes(everyByte());
    for (int both = 0; both < 1 << 16; both++) {
      text.write(both >> 8);
      text.write(both);
    }
    text.writeBytes(bytes("\0\0a\377\377b\377\377bc"));
    return text.toByteArray();
  }
}
