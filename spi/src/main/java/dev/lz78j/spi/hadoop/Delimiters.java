package dev.lz78j.spi.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Says where a read may end. The line readers of Hadoop up to 3.3.4 take a delimiter that any read
 * has cut for one that the end of the split has cut, and then repeat a record.
 *
 * <p>A codec is not told the reader's delimiter. So reads never end inside one that the
 * configuration names, and where they can, they end after a digit or else after a letter.
 */
final class Delimiters {
  private static final byte DIGIT = 0;
  private static final byte LETTER = 1;
  private static final byte OTHER = 2;
  private static final byte OPENS_DELIMITER = 3;

  /** For each byte, how likely it is that a delimiter goes on behind it. */
  private final byte[] risk = new byte[256];

  Delimiters(@Nullable Configuration configuration) {
    Arrays.fill(risk, OTHER);
    Arrays.fill(risk, '0', '9' + 1, DIGIT);
    Arrays.fill(risk, 'A', 'Z' + 1, LETTER);
    Arrays.fill(risk, 'a', 'z' + 1, LETTER);
    add("\r\n", UTF_8);
    if (configuration != null) {
      add(configuration.get("textinputformat.record.delimiter", ""), UTF_8);
      for (String lineSep : sparkOptions(configuration, "lineSep")) {
        add(lineSep, UTF_8);
        for (String encoding : sparkOptions(configuration, "encoding|charset")) {
          add(lineSep, Charset.forName(encoding));
        }
      }
    }
  }

  /**
   * Returns how many of {@code count} bytes a read had best return, at least one if there is any.
   */
  int safeLength(byte[] text, int offset, int count) {
    int best = count;
    int least = OPENS_DELIMITER;
    for (int length = count; length > 0 && least > DIGIT; length--) {
      int here = risk[text[offset + length - 1] & 0xff];
      if (here < least) {
        least = here;
        best = length;
      }
    }
    return best;
  }

  /** Spark copies the options of a data source into the configuration, in either case. */
  private static Collection<String> sparkOptions(Configuration configuration, String names) {
    return configuration.getValByRegex("(?i)^(" + names + ")$").values();
  }

  private void add(String delimiter, Charset charset) {
    byte[] bytes = delimiter.getBytes(charset);
    for (int i = 0; i < bytes.length - 1; i++) {
      risk[bytes[i] & 0xff] = OPENS_DELIMITER;
    }
  }
}
