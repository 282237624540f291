package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.io.format.lz78.Lz78Writer;
import dev.lz78j.io.job.Job;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decoding dictionaries that no greedy writer makes, and decoding in little memory. */
class Lz78DecodingTest {
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path folder;

  /** Writes any pairs, and keeps each phrase as an array of its own. */
  private static final class Forger {
    final ByteArrayOutputStream file = new ByteArrayOutputStream();
    final ByteArrayOutputStream text = new ByteArrayOutputStream();
    final List<byte[]> phrases = new ArrayList<>(List.of(new byte[0]));
    final Lz78Writer writer;
    final int limit;

    Forger(int limit) {
      this.limit = limit;
      writer = new Lz78Writer(file, limit);
    }

    byte[] bytesOf(int parent, int lastByte) {
      return Samples.concat(phrases.get(parent), new byte[] {(byte) lastByte});
    }

    void add(int parent, int lastByte) throws IOException {
      PhraseBatch batch = new PhraseBatch();
      batch.add(parent, (byte) lastByte, 0);
      writer.write(batch);
      phrases.add(bytesOf(parent, lastByte));
      text.write(phrases.get(phrases.size() - 1));
      if (phrases.size() > limit) {
        phrases.subList(1, phrases.size()).clear();
      }
    }

    byte[] finish() throws IOException {
      CRC32 crc = new CRC32();
      crc.update(text.toByteArray());
      writer.finish(text.size(), (int) crc.getValue());
      return file.toByteArray();
    }
  }

  private static byte[] read(Source source, Options options) throws IOException {
    try (InputStream in = Transcoder.openText(source, options)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 640, 641, 1025, 5000, Options.UNLIMITED})
  void phrasesOfAllLengthsDecodeSideBySide(int limit) throws IOException {
    Random random = new Random(limit);
    Forger forger = new Forger(limit);
    for (int i = 0; i < 20_000; i++) {
      int size = forger.phrases.size();
      int reach = random.nextInt(200) == 0 ? size : Math.min(size, 1 + i / 500 % 5);
      forger.add(size - 1 - random.nextInt(reach), random.nextInt(256));
    }
    byte[] file = forger.finish();
    byte[] text = forger.text.toByteArray();
    assertArrayEquals(text, read(Samples.sourceOf(file), DEFAULTS.withMaxLength(text.length)));
    assertEquals(text.length, Transcoder.test(Samples.sourceOf(file), DEFAULTS));
    Samples.assertExceeds(
        LimitExceededException.Limit.LENGTH,
        () -> read(Samples.sourceOf(file), DEFAULTS.withMaxLength(text.length - 1)));
  }

  /** The dictionary has equal phrases under different numbers, so only the bytes can decide. */
  @ParameterizedTest
  @ValueSource(ints = {0, 700})
  void aPhraseMustBeginWithItsProvisionalPair(int fillers) throws IOException {
    Random random = new Random(fillers);
    int sound = 0;
    for (int round = 0; round < 300; round++) {
      Forger forger = new Forger(Options.UNLIMITED);
      for (int i = 0; i < fillers; i++) {
        forger.add(0, 'x');
      }
      int odd = random.nextInt(80);
      for (int i = 0; i < 80; i++) {
        forger.add(i % 40 == 0 ? 0 : fillers + i, i == odd ? 'b' : 'a');
      }
      int shownParent = fillers + random.nextInt(81);
      int parent = fillers + random.nextInt(81);
      byte[] shown = forger.bytesOf(shownParent, 'a');
      byte[] phrase = forger.bytesOf(parent, 'a');
      forger.writer.writeProvisional(256L * shownParent + 'a');
      // The trailer agrees with what a careless decoder returns.
      byte[] careless = phrase.clone();
      System.arraycopy(shown, 0, careless, 0, Math.min(shown.length, phrase.length));
      byte[] text = Samples.concat(forger.text.toByteArray(), careless);
      forger.add(parent, 'a');
      forger.text.reset();
      forger.text.write(text);
      byte[] file = forger.finish();
      if (shown.length <= phrase.length && Arrays.equals(careless, phrase)) {
        assertArrayEquals(text, read(Samples.sourceOf(file), DEFAULTS));
        sound++;
      } else {
        assertThrows(CorruptInputException.class, () -> read(Samples.sourceOf(file), DEFAULTS));
      }
    }
    assertTrue(sound > 30 && sound < 270, sound + " sound");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFileThatDecodesWithinALimitDoesWithinAllLargerOnes(int threads) throws IOException {
    byte[] text = Samples.prose(2_400_000);
    Path file = folder.resolve("a.lz78");
    Files.write(file, Transcoder.compress(text, DEFAULTS.withMemberSize(150_000)));
    Random random = new Random(threads);
    boolean hasWorked = false;
    for (long limit = 100_000; limit < 20_000_000; limit += limit / (2 + random.nextInt(6))) {
      Options options = DEFAULTS.withThreads(threads).withMemoryLimit(limit);
      try {
        assertArrayEquals(text, read(Source.of(file), options));
        assertEquals(text.length, Transcoder.test(Source.of(file), options));
        hasWorked = true;
      } catch (LimitExceededException e) {
        assertFalse(hasWorked || limit > 1_000_000, "limit " + limit);
      }
    }
  }

  @Test
  void membersInParallelGiveWayToANeed() throws IOException {
    byte[] text = Samples.prose(6_000_000);
    Path file = folder.resolve("a.lz78");
    Files.write(file, Transcoder.compress(text, DEFAULTS.withMemberSize(150_000)));
    try (Job job = Job.of(DEFAULTS.withThreads(3).withMemoryLimit(40 << 20));
        InputStream in = Transcoder.openText(Source.of(file), job.asOptions())) {
      byte[] start = in.readNBytes(100_001);
      assertTrue(job.memory().used() > 3 << 20);
      job.memory().reserve(39 << 20);
      assertArrayEquals(text, Samples.concat(start, in.readAllBytes()));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aliceDecodesIn600K(int threads) throws IOException {
    Path alice = Path.of("../../shared/corpus/grammars/alice.txt");
    assumeTrue(Files.exists(alice), "no corpus");
    byte[] text = Files.readAllBytes(alice);
    Path file = Files.write(folder.resolve("a.lz78"), Transcoder.compress(text));
    assertArrayEquals(
        text, read(Source.of(file), DEFAULTS.withThreads(threads).withMemoryLimit(600 << 10)));
  }

  /** A second thread defines phrases once a dictionary has half a million. */
  @ParameterizedTest
  @ValueSource(strings = {"plain", "restarts", "flushed", "damaged", "cut"})
  void aLargeMemberReadsAlikeOnAnyThreads(String kind) throws IOException {
    byte[] text = Samples.noise(4_500_000);
    Options options = kind.equals("restarts") ? DEFAULTS.withDictionaryLimit(700_000) : DEFAULTS;
    byte[] bytes = Samples.lz78(text, options, kind.equals("flushed") ? 170_001 : text.length);
    bytes[bytes.length * 3 / 4] ^= (byte) (kind.equals("damaged") ? 1 : 0);
    int size = kind.equals("cut") ? bytes.length * 3 / 4 : bytes.length;
    Source file = Source.of(Files.write(folder.resolve("a.lz78"), Arrays.copyOf(bytes, size)));
    List<Object> outcomes = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try {
        Transcoder.extract(file, 0, text.length + 1, out, DEFAULTS.withThreads(threads));
        outcomes.add(List.of(out.size()));
        assertEquals(text.length, out.size());
      } catch (CorruptInputException e) {
        outcomes.add(List.of(out.size(), e.getMessage()));
        assertTrue(kind.equals("damaged") || kind.equals("cut"), e.getMessage());
      }
      assertArrayEquals(Arrays.copyOf(text, out.size()), out.toByteArray());
      assertEquals(List.of(), Samples.libraryThreads());
    }
    assertEquals(outcomes.get(0), outcomes.get(1));
  }

  @Test
  void leavingALargeMemberEndsItsThreadAndKeepsTheFileOpen() throws IOException {
    byte[] text = Samples.noise(3_000_000);
    byte[] bytes =
        Samples.concat(Transcoder.compress(text), Transcoder.compress(Samples.bytes("ab")));
    Source file = Source.of(Files.write(folder.resolve("a.lz78"), bytes));
    try (InputStream in = Transcoder.openText(file, DEFAULTS.withThreads(2))) {
      in.skipNBytes(2_000_000);
      assertTrue(Samples.libraryThreads().contains("lz78j-definer"));
      assertEquals(text[2_000_000] & 0xff, in.read());
      in.skipNBytes(1_000_000);
      assertArrayEquals(Samples.bytes("b"), in.readAllBytes());
    }
    assertEquals(List.of(), Samples.libraryThreads());
  }

  @Test
  void aPhraseMayBeLongerThanTheBuffer() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Lz78Writer writer = new Lz78Writer(file, Options.UNLIMITED);
    byte[] longest = Samples.noise(50_000);
    for (int i = 0; i < longest.length; i++) {
      PhraseBatch batch = new PhraseBatch();
      batch.add(i, longest[i], 0);
      writer.write(batch);
    }
    writer.drain();
    try (InputStream in = Transcoder.openText(Samples.sourceOf(file.toByteArray()), DEFAULTS)) {
      in.skipNBytes(49_990L * 49_991 / 2);
      for (int length = 49_991; length <= longest.length; length++) {
        assertArrayEquals(Arrays.copyOf(longest, length), in.readNBytes(length));
      }
    }
  }
}
