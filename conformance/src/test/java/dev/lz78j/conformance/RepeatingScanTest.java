package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.conformance.oracle.NaiveLz78;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The scanner on collections of similar texts, where it keeps most phrases out of its table. */
class RepeatingScanTest {
  private static final int UNLIMITED = Integer.MAX_VALUE;
  private static final long AMPLE = 1L << 30;

  /** Less than the table alone takes for a phrase when it is brimful. */
  private static final long BYTES_PER_PHRASE_ON_TWIGS = 17;

  private final Random random = new Random(78);

  @ParameterizedTest
  @EnumSource
  void agreesWithTheDefinitionWhateverTheEditsLimitsAndPieces(Scans scans) throws IOException {
    for (int round = 0; round < 60; round++) {
      byte[] text =
          collection(
              letters(200 + random.nextInt(6000), pick(2, 4, 26, 256)),
              500_000,
              pick(150, 600, 3000, 50_000),
              random.nextBoolean());
      int piece = pick(150, 1000, 1 << 20);
      int limit = pick(6000, 20_000, UNLIMITED);
      scans.assertExact(text, limit, new MemoryBudget(AMPLE), () -> 1 + random.nextInt(piece));
    }
  }

  @ParameterizedTest
  @EnumSource
  void phrasesOutgrowTheLongestTwig(Scans scans) throws IOException {
    byte[] text = periodic(new byte[0], letters(131, 256), 5_000_000);
    assertTrue(Arrays.stream(lengths(text)).max().orElseThrow() > 256);
    scans.assertExact(text, UNLIMITED, new MemoryBudget(AMPLE), () -> 1 << 20);
  }

  @ParameterizedTest
  @EnumSource
  void theTextCanEndAnywhereOnATwig(Scans scans) throws IOException {
    byte[] text = collection(letters(1000, 4), 200_000, 5000, false);
    for (int cut = 0; cut < 40; cut++) {
      byte[] prefix = Arrays.copyOf(text, text.length - cut);
      scans.assertExact(prefix, UNLIMITED, new MemoryBudget(AMPLE), () -> 1 << 20);
    }
  }

  @Test
  void aCollectionTakesLessMemoryThanItsTableWould() throws IOException {
    byte[] text = collection(letters(10_000, 4), 10_000_000, 5000, false);
    MemoryBudget memory = new MemoryBudget(AMPLE);
    int phrases = Scans.AS_USUAL.assertExact(text, UNLIMITED, memory, () -> 1 << 20);
    assertTrue(memory.used() < BYTES_PER_PHRASE_ON_TWIGS * phrases, memory.used() + " bytes");
  }

  @Test
  void aCollectionIsNoticedAfterOtherTextHasFilledTheReference() throws IOException {
    byte[] text = periodic(letters(200_000, 2), letters(10_000, 4), 12_000_000);
    // A 64th of this is less than the other text.
    MemoryBudget memory = new MemoryBudget(8 << 20);
    int phrases = Scans.AS_USUAL.assertExact(text, UNLIMITED, memory, () -> 1 << 20);
    assertTrue(memory.used() < BYTES_PER_PHRASE_ON_TWIGS * phrases, memory.used() + " bytes");
  }

  @ParameterizedTest
  @EnumSource
  void twigsStayRightWhenTheTextTurnsToOtherThings(Scans scans) throws IOException {
    byte[] first = collection(letters(3000, 4), 300_000, 2000, false);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    text.writeBytes(first);
    text.writeBytes(letters(900_000, 4));
    text.writeBytes(collection(letters(3000, 4), 300_000, 2000, true));
    text.writeBytes(first);
    scans.assertExact(text.toByteArray(), UNLIMITED, new MemoryBudget(10 << 20), () -> 1 << 20);
  }

  @Test
  void twigsGoWithTheTrieWhenLongPhrasesEndTheBytewiseScan() throws IOException {
    byte[] copies = collection(letters(3000, 4), 300_000, 2000, false);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    text.writeBytes(copies);
    text.writeBytes(new byte[2_000_000]);
    text.writeBytes(copies);
    Scans.AS_USUAL.assertExact(
        text.toByteArray(), UNLIMITED, new MemoryBudget(AMPLE), () -> 1 + random.nextInt(5000));
  }

  @Test
  void aFullSizeTableWithoutMemoryForTwigsDoesWithoutThem() throws IOException {
    byte[] noise = letters(300_000, 256);
    byte[] text = periodic(noise, Arrays.copyOf(noise, 20_000), 2_000_000);
    Scans.AS_USUAL.assertExact(text, 170_000, new MemoryBudget(5 << 20), () -> 1 << 20);
  }

  private static int[] lengths(byte[] text) {
    return NaiveLz78.lengths(NaiveLz78.pairs(text), UNLIMITED);
  }

  /** Copies with an edit about every {@code spacing} bytes, of the first or of the last one. */
  private byte[] collection(byte[] first, int length, int spacing, boolean evolves) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (byte[] source = first; text.size() < length; ) {
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      for (int at = 0; at < source.length; at++) {
        if (random.nextInt(spacing) > 0) {
          copy.write(source[at]);
          continue;
        }
        for (int count = pick(0, 1, 1, 1, 2, 9); count > 0; count--) {
          copy.write(first[random.nextInt(first.length)]);
        }
        at += pick(0, 0, 0, 0, 0, 8);
      }
      text.writeBytes(copy.toByteArray());
      source = evolves ? copy.toByteArray() : first;
    }
    return text.toByteArray();
  }

  private static byte[] periodic(byte[] head, byte[] period, int length) {
    byte[] text = Arrays.copyOf(head, length);
    for (int at = head.length; at < length; at++) {
      text[at] = period[at % period.length];
    }
    return text;
  }

  private byte[] letters(int length, int alphabet) {
    byte[] letters = new byte[length];
    for (int i = 0; i < length; i++) {
      letters[i] = (byte) random.nextInt(alphabet);
    }
    return letters;
  }

  private int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
