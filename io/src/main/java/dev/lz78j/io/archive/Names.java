package dev.lz78j.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * Holds the bytes of a name in a string, and loses none. What is UTF-8 is decoded; any other byte
 * is escaped as a lone low surrogate, which no UTF-8 decodes to. So distinct names stay distinct.
 */
public final class Names {
  private static final int ESCAPE = 0xdc00;

  private Names() {}

  public static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE | (in.get() & 0xff)));
    }
    return out.flip().toString();
  }

  /** Returns the bytes that {@link #decode} made {@code name} of. */
  public static byte[] encode(String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(name.length());
    for (int c : name.codePoints().toArray()) {
      if (c < 0x80 || isEscape(c)) {
        bytes.write(c);
      } else {
        bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  public static boolean isUtf8(String name) {
    return name.codePoints().noneMatch(Names::isEscape);
  }

  /** Returns proper Unicode, in which the bytes that are not UTF-8 stand for Latin-1. */
  public static String toUnicode(String name) {
    int[] characters = name.codePoints().map(c -> isEscape(c) ? c & 0xff : c).toArray();
    return new String(characters, 0, characters.length);
  }

  /** Returns what precedes the first NUL, which is all that a file system gets to see. */
  public static String beforeNul(String name) {
    int end = name.indexOf('\0');
    return end < 0 ? name : name.substring(0, end);
  }

  /** Decodes a field of fixed length, which a NUL may end early. */
  public static String inField(byte[] record, int offset, int length) {
    int end = offset;
    while (end < offset + length && record[end] != 0) {
      end++;
    }
    return decode(Arrays.copyOfRange(record, offset, end));
  }

  /** Returns the one spelling of all names that would be extracted to the same place. */
  public static String canonical(String name) {
    StringJoiner path = new StringJoiner("/");
    for (String part : name.split("/", -1)) {
      if (!part.isEmpty() && !part.equals(".")) {
        path.add(part);
      }
    }
    return path.toString();
  }

  private static boolean isEscape(int c) {
    return (c & ~0xff) == ESCAPE;
  }
}
