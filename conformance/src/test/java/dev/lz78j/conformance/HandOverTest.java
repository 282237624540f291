package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.conformance.oracle.NaiveContainer;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Source;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.ZOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * A text that turns repetitive and back, on its way from engine to engine. The engines change only
 * for a clear gain, which takes more text than the oracles are quick on. So the reference is the
 * scanner, which {@link ScanTest} holds against them.
 */
class HandOverTest {
  private static final int DICTIONARY = 250_000;
  private static final int ORDINARY = 400_000;
  private static final int REPEATS = 28 << 20;
  private static final long AMPLE = 256 << 20;
  private static final Scheme SCHEME = new Scheme.Lz78(DICTIONARY);

  private static Sample plain;
  private static byte[] text;
  private static byte[] lz78;
  private static byte[] z;

  @BeforeAll
  static void scan() throws IOException {
    Random random = new Random(1);
    text =
        Texts.concat(
            Texts.prose(random, ORDINARY),
            Texts.revisions(random, Texts.prose(random, 1500), 0, REPEATS),
            Texts.noise(random, 4, 1_800_000));
    plain = Sample.ofText("plain", text);
    lz78 = Transcoder.compress(text, options(plain, Target.LZ78).withEngine(Engine.SCAN));
    z = Transcoder.compress(text, options(plain, Target.Z).withEngine(Engine.SCAN));
  }

  @AfterAll
  static void letGo() {
    plain = null;
    text = null;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theIndexHasTheRepeatsAndTheScannerTheRest(int threads) throws IOException {
    List<Stage> stages = new ArrayList<>();
    try (Factorization phrases = begin(stages, threads, new MemoryBudget(AMPLE))) {
      assertArrayEquals(NaiveContainer.pairs(lz78), new Found().drain(phrases).values());
      assertEquals(List.of(Stage.WATCH, Stage.TRIAL, Stage.GATHERING, Stage.WATCH), stages);
      long indexed = phrases.tally().indexed();
      assertTrue(indexed > REPEATS / 3 && indexed < REPEATS + ORDINARY, indexed + " bytes");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theScannerGoesOnFromAnIndexThatIsCalledIn(int threads) throws IOException {
    MemoryBudget memory = new MemoryBudget(AMPLE);
    try (Factorization phrases = begin(new ArrayList<>(), threads, memory)) {
      boolean[] isCalledIn = {false};
      Found found =
          new Found()
              .drain(
                  phrases,
                  () -> {
                    Crowd.awaitIdleEngines();
                    if (!isCalledIn[0] && phrases.tally().indexed() > 0) {
                      isCalledIn[0] = true;
                      Crowd.callInLoans(memory);
                    }
                  });
      assertArrayEquals(NaiveContainer.pairs(lz78), found.values());
      long indexed = phrases.tally().indexed();
      assertTrue(indexed > 0 && indexed < REPEATS / 3, indexed + " bytes");
    }
  }

  /** A file's length is known, so all of the warming up must be repaid within it. */
  @Test
  void aRegularFileChangesEngines(@TempDir Path folder) throws IOException {
    Random random = new Random(2);
    byte[] longer =
        Texts.concat(text, Texts.revisions(random, Texts.prose(random, 1500), 0, 3 * REPEATS));
    Path file = Files.write(folder.resolve("text"), longer);
    Sample sample = new Sample("file", () -> Source.of(file), plain.options(), longer);
    Options options = options(sample, Target.LZ78);
    byte[] expected = Transcoder.compress(longer, options.withEngine(Engine.SCAN));
    for (int threads = 1; threads <= 2; threads++) {
      assertHandedOver(Agreement.assertWrites(expected, sample, options.withThreads(threads)));
    }
  }

  static Stream<Peer> peers() {
    return Stream.of(
        Peer.gzip(1),
        Peer.lz4(BLOCKSIZE.SIZE_64KB),
        Peer.zstd(1),
        Peer.library(
            "xz",
            Format.XZ,
            out -> new XZOutputStream(out, new LZMA2Options(0)),
            XZInputStream::new));
  }

  @ParameterizedTest
  @MethodSource("peers")
  void everyContainerGoesThroughTheFinder(Peer peer) throws IOException {
    Sample sample = peer.sample(text);
    for (Target target : List.of(Target.LZ78, Target.Z)) {
      Options options = options(sample, target);
      assertHandedOver(Agreement.assertWrites(expected(target), sample, options.withThreads(2)));
    }
  }

  @Test
  void aRepetitiveGzipReportsTheIndexEngine() throws IOException {
    Sample sample = Peer.gzip(1).sample(text);
    Report report =
        Agreement.assertWrites(lz78, sample, options(sample, Target.LZ78).withThreads(1));
    assertEquals(Engine.INDEX, report.engine());
    assertTrue(report.kernelSize() < REPEATS / 10, report.toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"LZ78", "Z"})
  void tooLittleMemoryMeansTheScanner(Target target) throws IOException {
    int handOvers = 0;
    int scans = 0;
    for (long limit = 6 << 20; limit < AMPLE; limit *= 3) {
      Options options = options(plain, target).withMemoryLimit(limit);
      if (Agreement.assertWrites(expected(target), plain, options).kernelSize() > 0) {
        handOvers++;
      } else {
        scans++;
      }
    }
    assertTrue(handOvers > 0 && scans > 0, handOvers + " with hand-overs, " + scans + " without");
  }

  @Test
  void aForcedIndexGoesStretchByStretch() throws IOException {
    assertStretches(Target.LZ78);
    assertStretches(Target.Z);
  }

  private static void assertStretches(Target target) throws IOException {
    Sample head = Sample.ofText("head", Arrays.copyOf(text, ORDINARY + 200_000));
    byte[] expected =
        target == Target.Z
            ? Agreement.streamedZ(head.text(), 16)
            : Agreement.assertLz78(head, 20_000);
    for (long limit = 4 << 20; limit <= 16 << 20; limit *= 4) {
      Options options =
          options(head, target)
              .withDictionaryLimit(20_000)
              .withEngine(Engine.INDEX)
              .withMemoryLimit(limit);
      Report report = Agreement.assertWrites(expected, head, options);
      assertTrue(report.kernelSize() < ORDINARY, report.toString());
    }
  }

  /**
   * The heap is shared, so memory that was there when a stretch began may be gone before it ends.
   */
  @Test
  void memoryThatVanishesOnTheWayChangesNoPhrase() throws IOException {
    long[] expected = NaiveContainer.pairs(lz78);
    for (int from = 300_000; from < text.length; from *= 4) {
      MemoryBudget memory = new MemoryBudget(AMPLE);
      MemoryBudget others = memory.account("others");
      ByteArrayInputStream in = new ByteArrayInputStream(text);
      int left = text.length - from;
      TextSource crowded =
          (target, offset, length) -> {
            if (in.available() < left && others.used() == 0) {
              others.reserve(memory.available() - (6 << 20));
            }
            return in.read(target, offset, length);
          };
      Request job = new Request(SCHEME, Engine.AUTO, memory);
      try (Factorization phrases = Factorization.of(crowded, job)) {
        assertArrayEquals(expected, new Found().drain(phrases).values(), "from " + from);
      }
    }
  }

  @Test
  void damageAfterTheSwitchIsFound() throws IOException {
    for (Peer peer : List.of(Peer.gzip(1), Peer.lz4(BLOCKSIZE.SIZE_64KB))) {
      byte[] file = peer.encoder().apply(text);
      byte[] badSum = file.clone();
      badSum[file.length - (peer.format() == Format.GZIP ? 5 : 1)] ^= 1;
      byte[] badMiddle = file.clone();
      badMiddle[file.length / 2] ^= 1;
      for (byte[] bytes : List.of(badSum, badMiddle, Arrays.copyOf(file, file.length * 9 / 10))) {
        Sample damaged = Sample.ofBytes("damaged", peer.format(), bytes, text);
        Options options = options(damaged, Target.LZ78);
        assertThrows(
            CorruptInputException.class,
            () -> Transcoder.transcode(damaged.open(), OutputStream.nullOutputStream(), options));
      }
      Sample unverified = Sample.ofBytes("unverified", peer.format(), badSum, text);
      Options options = options(unverified, Target.LZ78).withVerify(false);
      assertHandedOver(Agreement.assertWrites(lz78, unverified, options));
    }
  }

  /**
   * Rare flushes end stretches that are worth an index, and frequent ones stretches that are not.
   */
  @ParameterizedTest
  @ValueSource(ints = {3000, 700_000, 16_000_000})
  void flushesAtOddPlacesChangeNoPhrase(int gap) throws IOException {
    Random random = new Random(gap);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream zFile = new ByteArrayOutputStream();
    try (OutputStream out = new Lz78OutputStream(file, options(plain, Target.LZ78));
        OutputStream zOut = new ZOutputStream(zFile, options(plain, Target.Z))) {
      for (int done = 0, count, flushAt = gap; done < text.length; done += count) {
        count = Math.min(random.nextInt(2 << random.nextInt(16)), text.length - done);
        out.write(text, done, count);
        zOut.write(text, done, count);
        if (done >= flushAt) {
          out.flush();
          zOut.flush();
          flushAt = done + random.nextInt(gap);
        }
      }
    }
    assertArrayEquals(NaiveContainer.pairs(lz78), NaiveContainer.pairs(file.toByteArray()));
    assertArrayEquals(z, zFile.toByteArray());
  }

  @Test
  void aPauseInAStretchGetsThePhrasesOfAllTheTextSoFar() throws IOException {
    int pause = ORDINARY + REPEATS - 12_345;
    Request request = new Request(SCHEME, Engine.AUTO, new MemoryBudget(AMPLE));
    try (Factorization phrases = Factorization.open(request)) {
      phrases.append(new ByteArrayInputStream(text, 0, pause)::read);
      Found found = new Found().drain(phrases);
      phrases.pause();
      found.drain(phrases);
      assertEquals(Engine.INDEX, phrases.tally().engine());
      Options scan = options(plain, Target.LZ78).withEngine(Engine.SCAN);
      long[] all = NaiveContainer.pairs(Transcoder.compress(Arrays.copyOf(text, pause), scan));
      assertArrayEquals(Arrays.copyOf(all, all.length - 1), found.values());
    }
  }

  private static void assertHandedOver(Report report) {
    assertTrue(report.kernelSize() > 0, report.toString());
  }

  private static Options options(Sample sample, Target target) {
    return sample
        .options()
        .withTarget(target)
        .withDictionaryLimit(DICTIONARY)
        .withMemoryLimit(AMPLE);
  }

  private static byte[] expected(Target target) {
    return target == Target.Z ? z : lz78;
  }

  /** Reads the text as the start of a long file, and lists the stages that it goes through. */
  private static Factorization begin(List<Stage> stages, int threads, MemoryBudget memory)
      throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(text);
    TextSource observed =
        (target, offset, length) -> {
          Stage stage = Stage.current();
          if (stages.isEmpty() || stages.get(stages.size() - 1) != stage) {
            stages.add(stage);
          }
          return in.read(target, offset, length);
        };
    return Factorization.of(
        observed, new Request(SCHEME, Engine.AUTO, threads, () -> 0.01, memory, null));
  }
}
