package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.function.Executable;

/** Texts for the tests of streams and archives, and the textbook LZ78 to hold results against. */
final class Samples {
  private Samples() {}

  static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  static byte[] prose(int length) {
    String[] words = {"the ", "grammar ", "derives ", "a ", "text, ", "of ", "phrases.\n"};
    Random random = new Random(length);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(words[random.nextInt(words.length)]);
    }
    return bytes(text.substring(0, length));
  }

  static byte[] noise(int length) {
    byte[] noise = new byte[length];
    new Random(length).nextBytes(noise);
    return noise;
  }

  static byte[] concat(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  static byte[] gzip(byte[] text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(out)) {
      gzip.write(text);
    }
    return out.toByteArray();
  }

  /** Returns one member, flushed after every {@code piece} bytes but the last. */
  static byte[] lz78(byte[] text, Options options, int piece) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream lz78 = new Lz78OutputStream(out, options)) {
      for (int at = 0; at < text.length; at += piece) {
        if (at > 0) {
          lz78.flush();
        }
        lz78.write(text, at, Math.min(piece, text.length - at));
      }
    }
    return out.toByteArray();
  }

  static Source sourceOf(byte[] bytes) {
    return Source.of(new ByteArrayInputStream(bytes));
  }

  static byte[] textOf(byte[] compressed) throws IOException {
    try (InputStream text = Transcoder.openText(sourceOf(compressed), Options.defaults())) {
      return text.readAllBytes();
    }
  }

  /** Returns a stream that yields one byte for each read. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(1, length));
      }
    };
  }

  static int phraseCount(byte[] text) {
    Set<String> phrases = new HashSet<>();
    String phrase = "";
    for (byte next : text) {
      phrase += (char) next;
      phrase = phrases.add(phrase) ? "" : phrase;
    }
    return phrases.size() + (phrase.isEmpty() ? 0 : 1);
  }

  static void assertInterruptible(Executable work) {
    Thread.currentThread().interrupt();
    try {
      assertThrows(InterruptedIOException.class, work);
    } finally {
      assertTrue(Thread.interrupted(), "the thread stays interrupted");
    }
  }

  static LimitExceededException assertExceeds(Limit limit, Executable work) {
    LimitExceededException refusal = assertThrows(LimitExceededException.class, work);
    assertEquals(limit, refusal.limit(), refusal.getMessage());
    return refusal;
  }

  static void assertBegins(String prefix, Exception failure) {
    assertTrue(String.valueOf(failure.getMessage()).startsWith(prefix), failure.getMessage());
  }

  static List<String> libraryThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .filter(name -> name.startsWith("lz78j-"))
        .toList();
  }
}
