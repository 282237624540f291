package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.format.deflate.ZlibTrial.Verdict;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * zlib (RFC 1950). Numbers are big-endian, and the first two bytes are a multiple of 31.
 *
 * <pre>
 * window and method  flags  [dictionary id:4]  DEFLATE stream  Adler-32:4
 * </pre>
 */
public final class ZlibFormat extends Framing {
  private static final int PRESET_DICTIONARY = 1 << 5;
  private static final int[] USUAL_HEADERS = {0x7801, 0x785e, 0x789c, 0x78da};

  @Override
  public boolean hasSignature() {
    return true;
  }

  /** The header is too weak a signature, and is enough only if the caller has named the format. */
  @Override
  public boolean matches(Input in) throws IOException {
    boolean named = in.options().format().filter(format -> format.id().equals("zlib")).isPresent();
    return hasHeader(in) && (named || trial(in) != Verdict.OTHER);
  }

  @Override
  public boolean matchesSurely(Input in) throws IOException {
    return hasHeader(in) && trial(in) == Verdict.ZLIB;
  }

  /** Two bytes are too few to let one differ, so it is one bit of a header that zlib writes. */
  @Override
  public boolean resembles(Input in) throws IOException {
    if (in.peek(1) < 0) {
      return in.peek(0) == USUAL_HEADERS[0] >> 8;
    }
    int header = in.peek(0) << 8 | in.peek(1);
    return Arrays.stream(USUAL_HEADERS).anyMatch(usual -> Integer.bitCount(usual ^ header) <= 1);
  }

  private static boolean hasHeader(Input in) throws IOException {
    int method = in.peek(0);
    return (method & 0x8f) == DEFLATE && in.peek(1) >= 0 && (method << 8 | in.peek(1)) % 31 == 0;
  }

  private static Verdict trial(Input in) throws IOException {
    return ZlibTrial.of(in, (in.peek(1) & PRESET_DICTIONARY) != 0);
  }

  @Override
  boolean readHeader(Input in, TokenSink sink) throws IOException {
    in.skip(1);
    if ((in.readByte() & PRESET_DICTIONARY) != 0) {
      throw in.unsupported("a preset dictionary");
    }
    sink.beginCheck("Adler-32", Adler32::new);
    return false;
  }

  @Override
  void readTrailer(Input in, TokenSink sink, long length) throws IOException {
    sink.endCheck(Integer.toUnsignedLong(Integer.reverseBytes((int) in.readNumber(4))));
  }
}
