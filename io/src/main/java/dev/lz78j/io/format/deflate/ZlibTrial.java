package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Tells zlib from other bytes that begin with its header, as one input in 2000 does, by decoding
 * the look-ahead. A whole stream with the right checksum passes. So does one that has no fault as
 * far as it is tried, unless it looks like text: a few letters often decode by chance.
 */
final class ZlibTrial {
  enum Verdict {
    ZLIB,
    /** A short input that is damaged zlib, or only looks so. */
    DOUBTFUL,
    OTHER
  }

  /** Only a few in a million random strings of this length decode without a fault. */
  private static final int LENGTH = 256;

  /** The same where no copy can reach before the start, which is the likeliest fault. */
  private static final int LENGTH_WITH_DICTIONARY = 1024;

  private static final int HEADER = 2;
  private static final int DICTIONARY_ID = 4;
  private static final int TRAILER = 4;

  private ZlibTrial() {}

  /** Consumes nothing, and waits for no byte behind a sound stream. */
  static Verdict of(Input in, boolean presetDictionary) throws IOException {
    Inflater inflater = new Inflater(true);
    try {
      if (presetDictionary) {
        // Any dictionary will do to check the structure.
        inflater.setDictionary(new byte[DeflateReader.WINDOW]);
        return decode(in, HEADER + DICTIONARY_ID, LENGTH_WITH_DICTIONARY, inflater);
      }
      return decode(in, HEADER, LENGTH, inflater);
    } catch (DataFormatException e) {
      return Verdict.OTHER;
    } finally {
      inflater.end();
    }
  }

  private static Verdict decode(Input in, int start, int limit, Inflater inflater)
      throws IOException, DataFormatException {
    Adler32 adler = new Adler32();
    byte[] text = new byte[1 << 10];
    int fed = start;
    while (!inflater.finished()) {
      int count = inflater.inflate(text);
      adler.update(text, 0, count);
      if (count == 0 && !inflater.finished()) {
        if (fed == limit || !in.request(fed + 1)) {
          return unlessText(in, fed == limit ? Verdict.ZLIB : Verdict.DOUBTFUL);
        }
        int end = Math.min(limit, in.buffered());
        inflater.setInput(in.buffer(), in.position() + fed, end - fed);
        fed = end;
      }
    }
    int trailer = fed - inflater.getRemaining();
    int sum = (int) adler.getValue();
    for (int i = 0; i < TRAILER; i++) {
      if (in.peek(trailer + i) != (Integer.rotateLeft(sum, 8 * (i + 1)) & 0xff)) {
        // A stream that ends by chance hardly ends where the input does.
        return in.request(trailer + TRAILER + 1) ? Verdict.OTHER : unlessText(in, Verdict.DOUBTFUL);
      }
    }
    return Verdict.ZLIB;
  }

  private static Verdict unlessText(Input in, Verdict verdict) throws IOException {
    return looksLikeText(in) ? Verdict.OTHER : verdict;
  }

  private static boolean looksLikeText(Input in) throws IOException {
    // The first byte is ASCII, and in UTF-8 no continuation byte follows that.
    if ((in.peek(1) & 0xc0) == 0x80) {
      return false;
    }
    in.request(LENGTH);
    for (int i = Math.min(LENGTH, in.buffered()) - 1; i >= 0; i--) {
      int value = in.peek(i);
      if (value < ' ' && !Character.isWhitespace(value)) {
        return false;
      }
    }
    return true;
  }
}
