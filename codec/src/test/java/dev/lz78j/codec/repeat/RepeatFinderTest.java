package dev.lz78j.codec.repeat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RepeatFinderTest {
  private static final long AMPLE = 1 << 28;

  private final Random random = new Random(1);

  @Test
  void spellsAnyTextWhateverTheWindowAndThePieces() throws IOException {
    for (int round = 0; round < 600; round++) {
      int window = RepeatFinder.windowWithin(0) << random.nextInt(9);
      byte[] text = patchwork(random.nextInt(2 << random.nextInt(17)), 1 << random.nextInt(9));
      assertTrue(assertSpells(text, window).maxDistance() <= window);
    }
  }

  @Test
  void anEditCostsAFewSteps() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    byte[] version = noise(20_000, 256);
    for (int edit = 0; edit < 100; edit++) {
      text.writeBytes(version);
      int at = random.nextInt(version.length - 100);
      ByteArrayOutputStream next = new ByteArrayOutputStream();
      next.write(version, 0, at);
      next.writeBytes(noise(random.nextInt(40), 256));
      next.writeBytes(Arrays.copyOfRange(version, at + random.nextInt(40), version.length));
      version = next.toByteArray();
    }
    Parse parse = assertSpells(text.toByteArray(), 1 << 22);
    assertTrue(parse.stepCount() < 400, parse.stepCount() + " steps");
    assertTrue(parse.literalCount() < 30_000, parse.literalCount() + " literals");
  }

  @Test
  void aRunIsOneCopyAcrossAllPages() throws IOException {
    assertEquals(1, assertSpells(new byte[1_000_000], 1 << 12).stepCount());
  }

  @Test
  void aRepeatBeyondTheWindowIsNotSeen() throws IOException {
    byte[] text = Arrays.copyOf(noise(70_000, 256), 140_000);
    System.arraycopy(text, 0, text, 70_000, 70_000);
    assertEquals(text.length, assertSpells(text, 1 << 16).literalCount());
    assertEquals(70_000, assertSpells(text, 1 << 20).literalCount());
  }

  @Test
  void blocksWithOneFingerprintAreNotTakenForCopies() throws IOException {
    ByteBuffer text = ByteBuffer.allocate(500 * Fingerprint.SPAN).order(ByteOrder.LITTLE_ENDIAN);
    while (text.hasRemaining()) {
      int start = text.position();
      // The third word cancels what the first has done to the hash.
      long first = random.nextLong();
      text.putLong(first).putLong(1).putLong(Long.rotateLeft(first * 0x9e37_79b9_7f4a_7c15L, 29));
      text.position(start + Fingerprint.SPAN);
      assertEquals(Fingerprint.of(text.array(), 0), Fingerprint.of(text.array(), start));
    }
    assertEquals(text.capacity(), assertSpells(text.array(), 1 << 16).literalCount());
  }

  @Test
  void noTextIsLostWhenMemoryRunsOut() throws IOException {
    byte[] text = patchwork(400_000, 256);
    for (int limit = 6000; limit < 40_000; limit += 331) {
      MemoryBudget memory = new MemoryBudget(limit);
      ByteArrayInputStream in = new ByteArrayInputStream(text);
      Parse parse = new Parse(memory);
      RepeatFinder finder = new RepeatFinder(parse, 1 << 14, 1 << 14, memory);
      while (!finder.isStalled()) {
        assertTrue(finder.accept(in::read, Long.MAX_VALUE) > 0);
      }
      finder.finish();
      int taken = text.length - in.available();
      assertArrayEquals(Arrays.copyOf(text, (int) parse.length()), expand(parse));
      assertKept(text, (int) parse.length(), taken, finder);
    }
  }

  @Test
  void keepsTextBeyondTheWindowOnlyOnRequest() throws IOException {
    byte[] text = new byte[200_000];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (i % 251);
    }
    for (int keep : new int[] {0, 70_001, 199_000}) {
      MemoryBudget memory = new MemoryBudget(AMPLE);
      MemoryBudget own = memory.account("the finder");
      RepeatFinder finder = new RepeatFinder(new Parse(memory), 1 << 14, 1 << 18, own);
      ByteArrayInputStream in = new ByteArrayInputStream(text);
      while (finder.accept(in::read, keep) >= 0) {}
      assertKept(text, keep, text.length, finder);
      assertTrue(own.used() <= text.length - keep + (1 << 14) + 2048, own.used() + " bytes");
    }
  }

  @Test
  void newTextWidensTheWindow() throws IOException {
    // Without new text, a window of 32 KiB looks back a quarter of that.
    byte[] text = new byte[24_000];
    random.nextBytes(text);
    System.arraycopy(text, 0, text, 12_000, 12_000);
    MemoryBudget memory = new MemoryBudget(AMPLE);
    Parse parse = new Parse(memory);
    RepeatFinder finder = new RepeatFinder(parse, 1 << 15, 1 << 18, memory);
    ByteArrayInputStream in = new ByteArrayInputStream(text);
    while (finder.accept(in::read, Long.MAX_VALUE) >= 0) {}
    finder.finish();
    assertArrayEquals(text, expand(parse));
    assertEquals(12_000, parse.maxDistance());
  }

  private static void assertKept(byte[] text, int from, int to, RepeatFinder finder)
      throws IOException {
    TextSource kept = finder.text(from, to);
    byte[] bytes = new byte[to - from + 1];
    int count = 0;
    for (int more; (more = kept.read(bytes, count, bytes.length - count)) >= 0; ) {
      count += more;
    }
    assertArrayEquals(Arrays.copyOfRange(text, from, to), Arrays.copyOf(bytes, count));
  }

  private Parse assertSpells(byte[] text, int window) throws IOException {
    MemoryBudget memory = new MemoryBudget(AMPLE);
    Parse parse = new Parse(memory);
    ByteArrayInputStream in = new ByteArrayInputStream(text);
    int piece = 1 << random.nextInt(18);
    TextSource pieces =
        (to, at, room) -> in.read(to, at, Math.min(room, 1 + random.nextInt(piece)));
    MemoryBudget own = memory.account("the finder");
    RepeatFinder finder = new RepeatFinder(parse, window, window, own);
    while (finder.accept(pieces, Long.MAX_VALUE) >= 0) {
      assertTrue(own.used() <= window + window / 16);
    }
    finder.finish();
    assertArrayEquals(text, expand(parse));
    return parse;
  }

  private static byte[] expand(Parse parse) {
    ByteBuffer text = ByteBuffer.allocate((int) parse.length());
    for (int step = 0, literal = 0;
        step < parse.stepCount();
        literal += parse.literalCount(step++)) {
      text.put(parse.literals(), literal, parse.literalCount(step));
      for (long i = 0; i < parse.copyLength(step); i++) {
        text.put(text.get(text.position() - (int) parse.distance(step)));
      }
    }
    return text.array();
  }

  /** New bytes and copies, with lengths and distances of all scales. */
  private byte[] patchwork(int length, int letters) {
    byte[] text = noise(length, letters);
    for (int at = 1; at < length; at += random.nextInt(1 << random.nextInt(10))) {
      int distance = (int) Math.pow(at, random.nextDouble());
      for (int end = Math.min(length, at + 1 + random.nextInt(2 << random.nextInt(12)));
          at < end;
          at++) {
        text[at] = text[at - distance];
      }
    }
    return text;
  }

  private byte[] noise(int length, int letters) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) random.nextInt(letters);
    }
    return text;
  }
}
