package dev.lz78j.io.format.deflate;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.text.Parse;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.SlidingWindow;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.format.TokenText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Random;

/**
 * Runs a token reader in each way its owner may: recording, expanding, or one and then the other.
 */
public record Routes(FormatReader format, Options options) {
  /** As a number of pieces to record: all of them. */
  public static final int ALL = Integer.MAX_VALUE;

  public Routes(FormatReader format) {
    this(format, Options.defaults());
  }

  /** Asserts that both routes give {@code text}, from whole buffers and from single bytes. */
  public void assertText(byte[] text, byte[] data) throws IOException {
    for (int pieces : new int[] {0, ALL}) {
      assertArrayEquals(text, decode(data, pieces));
      assertArrayEquals(text, decode(input(trickle(data)), pieces));
    }
  }

  /** Asserts that both routes fail with {@code words} in the message. */
  public void assertFails(Class<? extends IOException> type, String words, byte[] data) {
    for (int pieces : new int[] {0, ALL}) {
      String message = assertThrows(type, () -> decode(data, pieces)).getMessage();
      assertTrue(message.contains(words), message);
    }
  }

  public boolean matches(byte[] data) throws IOException {
    return format.matches(input(trickle(data)));
  }

  public Input input(InputStream stream) {
    return new Input(stream, null, options);
  }

  public TokenReader open(Input in) throws IOException {
    return ((Content.Tokens) format.open(in)).reader();
  }

  public byte[] decode(byte[] data, int pieces) throws IOException {
    return decode(input(new ByteArrayInputStream(data)), pieces);
  }

  /** Records so many {@code pieces}, and expands the rest. */
  public byte[] decode(Input in, int pieces) throws IOException {
    TokenReader reader = open(in);
    TokenSink sink = new TokenSink(in);
    try (Parse parse = new Parse(in.memory())) {
      sink.recordIn(parse);
      boolean more = true;
      for (int i = 0; more && i < pieces; i++) {
        more = reader.read(sink);
      }
      byte[] recorded = replay(parse);
      sink.checks().update(recorded, 0, recorded.length);
      SlidingWindow window = new SlidingWindow(in.memory());
      window.append(recorded, 0, recorded.length);
      window.skipUnread();
      sink.expandIn(window);

      ByteArrayOutputStream text = new ByteArrayOutputStream();
      text.writeBytes(recorded);
      TokenText rest = new TokenText(reader, sink);
      byte[] buffer = new byte[5000];
      for (int count; more && (count = rest.read(buffer, 0, buffer.length)) >= 0; ) {
        text.write(buffer, 0, count);
      }
      return text.toByteArray();
    } finally {
      reader.close();
    }
  }

  private static byte[] replay(Parse parse) {
    byte[] text = new byte[(int) parse.length()];
    int end = 0;
    int literal = 0;
    for (int step = 0; step < parse.stepCount(); step++) {
      for (int i = 0; i < parse.literalCount(step); i++) {
        text[end++] = parse.literals()[literal++];
      }
      for (long i = 0; i < parse.copyLength(step); i++, end++) {
        text[end] = text[end - (int) parse.distance(step)];
      }
    }
    return text;
  }

  /** Returns a stream that gives one byte at a time. */
  public static InputStream trickle(byte[] data) {
    return new ByteArrayInputStream(data) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
      }
    };
  }

  /** Returns a text of skewed letters, noise, runs, and copies from near and far. */
  public static byte[] sample(Random random, int length) {
    byte[] text = new byte[length];
    int spread = 1 + random.nextInt(20);
    int copyShare = random.nextInt(10);
    for (int end = 0; end < length; ) {
      int stop = Math.min(length, end + 1 + random.nextInt(1 << random.nextInt(10)));
      boolean copy = end > 0 && random.nextInt(10) < copyShare;
      int distance = copy ? 1 + random.nextInt(Math.min(end, 1 << random.nextInt(20))) : 0;
      for (; end < stop; end++) {
        text[end] = copy ? text[end - distance] : (byte) (spread * -Math.log(random.nextDouble()));
      }
    }
    return text;
  }

  /** Returns {@code data} with a bit or two flipped, more often near the start. */
  public static byte[] damage(Random random, byte[] data, int from) {
    byte[] damaged = data.clone();
    for (int flips = 1 + random.nextInt(2); flips > 0; flips--) {
      int index = from + random.nextInt(1 + random.nextInt(data.length - from));
      damaged[index] ^= (byte) (1 << random.nextInt(8));
    }
    return damaged;
  }

  public static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      whole.writeBytes(part);
    }
    return whole.toByteArray();
  }

  public static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }
}
