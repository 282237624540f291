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
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.ZOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** A text that turns repetitive and back, twice, on its way from engine to engine. */
class HandOverTest {
  private static final int DICTIONARY = 20_000;
  private static final int ORDINARY = 400_000;
  private static final int FIRST_REPEATS = 6 << 20;
  private static final byte[] TEXT = text();
  private static final Sample PLAIN = Sample.ofText("plain", TEXT);

  private static byte[] lz78;
  private static byte[] z;

  @BeforeAll
  static void agreeWithTheOracles() throws IOException {
    lz78 = Agreement.assertLz78(PLAIN, DICTIONARY);
    z = Agreement.assertZ(PLAIN, 16);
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
    Sample sample = peer.sample(TEXT);
    for (Target target : List.of(Target.LZ78, Target.Z)) {
      Options options = options(sample, target).withMemoryLimit(64 << 20);
      assertHandedOver(Agreement.assertWrites(expected(target), sample, options.withThreads(2)));
    }
    Sample head = peer.sample(Arrays.copyOfRange(TEXT, ORDINARY - 20_000, ORDINARY + 500_000));
    Agreement.assertLz78(head);
  }

  @Test
  void aRepetitiveGzipReportsTheIndexEngine() throws IOException {
    Sample sample = Peer.gzip(1).sample(Arrays.copyOf(TEXT, ORDINARY + FIRST_REPEATS));
    Options options = sample.options().withDictionaryLimit(Options.UNLIMITED);
    Report report = Agreement.assertWrites(Agreement.assertLz78(sample), sample, options);
    assertEquals(Engine.INDEX, report.engine());
    assertTrue(report.kernelSize() < FIRST_REPEATS / 10, report.toString());
  }

  @ParameterizedTest
  @EnumSource(names = {"LZ78", "Z"})
  void tooLittleMemoryMeansTheScanner(Target target) throws IOException {
    int handOvers = 0;
    int scans = 0;
    for (long limit = 2 << 20; limit < 32 << 20; limit += limit / 3) {
      Options options = options(PLAIN, target).withMemoryLimit(limit);
      if (Agreement.assertWrites(expected(target), PLAIN, options).kernelSize() > 0) {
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
    Sample head = Sample.ofText("head", Arrays.copyOf(TEXT, ORDINARY + 200_000));
    byte[] expected =
        target == Target.Z
            ? Agreement.streamedZ(head.text(), 16)
            : Agreement.assertLz78(head, DICTIONARY);
    for (long limit = 4 << 20; limit <= 16 << 20; limit *= 2) {
      Options options = options(head, target).withEngine(Engine.INDEX).withMemoryLimit(limit);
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
    for (int from = 300_000; from < 7_000_000; from += from / 2) {
      MemoryBudget memory = new MemoryBudget(48 << 20);
      MemoryBudget others = memory.account("others");
      ByteArrayInputStream in = new ByteArrayInputStream(TEXT);
      int left = TEXT.length - from;
      TextSource text =
          (target, offset, length) -> {
            if (in.available() < left && others.used() == 0) {
              others.reserve(memory.available() - 700_000);
            }
            return in.read(target, offset, length);
          };
      Request job = new Request(new Scheme.Lz78(DICTIONARY), Engine.AUTO, memory);
      try (Factorization phrases = Factorization.of(text, job)) {
        assertArrayEquals(expected, new Found().drain(phrases).values(), "from " + from);
      }
    }
  }

  @Test
  void damageAfterTheSwitchIsFound() throws IOException {
    for (Peer peer : List.of(Peer.gzip(1), Peer.lz4(BLOCKSIZE.SIZE_64KB))) {
      byte[] file = peer.encoder().apply(TEXT);
      byte[] badSum = file.clone();
      badSum[file.length - (peer.format() == Format.GZIP ? 5 : 1)] ^= 1;
      byte[] badMiddle = file.clone();
      badMiddle[file.length / 2] ^= 1;
      for (byte[] bytes : List.of(badSum, badMiddle, Arrays.copyOf(file, file.length * 9 / 10))) {
        Sample damaged = Sample.ofBytes("damaged", peer.format(), bytes, TEXT);
        for (Engine engine : List.of(Engine.AUTO, Engine.INDEX)) {
          Options options = options(damaged, Target.LZ78).withEngine(engine);
          assertThrows(
              CorruptInputException.class,
              () -> Transcoder.transcode(damaged.open(), OutputStream.nullOutputStream(), options));
        }
      }
      Sample unverified = Sample.ofBytes("unverified", peer.format(), badSum, TEXT);
      Options options = options(unverified, Target.LZ78).withVerify(false);
      assertHandedOver(Agreement.assertWrites(lz78, unverified, options));
    }
  }

  /**
   * Rare flushes end stretches that are worth an index, and frequent ones stretches that are not.
   */
  @ParameterizedTest
  @ValueSource(ints = {3000, 700_000, 5_000_000})
  void flushesAtOddPlacesChangeNoPhrase(int gap) throws IOException {
    Random random = new Random(gap);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream zFile = new ByteArrayOutputStream();
    try (OutputStream out = new Lz78OutputStream(file, options(PLAIN, Target.LZ78));
        OutputStream zOut = new ZOutputStream(zFile, options(PLAIN, Target.Z))) {
      for (int done = 0, count, flushAt = gap; done < TEXT.length; done += count) {
        count = Math.min(random.nextInt(2 << random.nextInt(16)), TEXT.length - done);
        out.write(TEXT, done, count);
        zOut.write(TEXT, done, count);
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
    int pause = ORDINARY + FIRST_REPEATS - 12_345;
    Request request =
        new Request(new Scheme.Lz78(DICTIONARY), Engine.AUTO, new MemoryBudget(64 << 20));
    try (Factorization phrases = Factorization.open(request)) {
      phrases.append(new ByteArrayInputStream(TEXT, 0, pause)::read);
      Found found = new Found().drain(phrases);
      phrases.pause();
      found.drain(phrases);
      assertEquals(Engine.INDEX, phrases.tally().engine());
      long[] all = NaiveLz78.pairs(Arrays.copyOf(TEXT, pause), DICTIONARY);
      assertArrayEquals(Arrays.copyOf(all, all.length - 1), found.values());
    }
  }

  private static void assertHandedOver(Report report) {
    assertTrue(report.kernelSize() > 0, report.toString());
  }

  private static Options options(Sample sample, Target target) {
    return sample.options().withTarget(target).withDictionaryLimit(DICTIONARY);
  }

  private static byte[] expected(Target target) {
    return target == Target.Z ? z : lz78;
  }

  private static byte[] text() {
    Random random = new Random(1);
    return Texts.concat(
        Texts.prose(random, ORDINARY),
        Texts.revisions(random, Texts.noise(random, 4, 37), 0, FIRST_REPEATS),
        Texts.prose(random, 1_300_000),
        Texts.revisions(random, Texts.prose(random, 3000), 0, 5 << 20),
        Texts.noise(random, 256, 100_000));
  }
}
