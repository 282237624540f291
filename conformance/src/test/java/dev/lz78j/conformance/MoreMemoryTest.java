package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.Digest;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A job that succeeds under one memory limit succeeds under every higher one, with the same bytes.
 */
class MoreMemoryTest {
  private interface Work {
    byte[] run(Options options) throws IOException;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("lz78j.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void neverFailsAJob(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    Sample sample = sample(seed, random);
    Options options = sample.options().withThreads(1 + random.nextInt(3));
    options = random.nextInt(4) == 0 ? options.withMemberSize(100_000) : options;
    options = random.nextInt(6) == 0 ? options.withTarget(Target.Z) : options;
    options = random.nextInt(4) == 0 ? options.withDictionaryLimit(30_000) : options;
    byte[] file =
        assertMonotonic(
            random,
            options,
            limited -> {
              ByteArrayOutputStream out = new ByteArrayOutputStream();
              Transcoder.transcode(sample.open(), out, limited);
              return out.toByteArray();
            });
    byte[] text =
        assertMonotonic(
            random, options.withoutFormat(), limited -> Transcoder.decompress(file, limited));
    assertArrayEquals(sample.text(), text);
  }

  /** Just above what the scanner needs, the finder and the index begin to get memory too. */
  @Test
  void aChangeOfEnginesNeverFailsAJob() throws IOException {
    Random random = new Random(1);
    byte[] text =
        Texts.concat(
            Texts.revisions(random, Texts.prose(random, 10_000), 0, 16 << 20),
            Texts.prose(random, 500_000));
    Sample sample = Sample.ofText("plain", text);
    byte[] expected = Transcoder.compress(text, Options.defaults().withEngine(Engine.SCAN));
    long enough = 0;
    boolean isIndexed = false;
    for (long limit = 4 << 20; !isIndexed; limit += limit / 5) {
      assertTrue(limit < 200 << 20, "nothing was indexed");
      try {
        Options options = sample.options().withMemoryLimit(limit);
        isIndexed = Agreement.assertWrites(expected, sample, options).engine() == Engine.INDEX;
        enough = enough == 0 ? limit : enough;
      } catch (LimitExceededException e) {
        assertEquals(0, enough, e.getMessage());
      }
    }
  }

  @Test
  void aScanThatCouldNotFitIsNotBegun() {
    long[] done = {0};
    Options options =
        Options.defaults()
            .withMemoryLimit(8 << 20)
            .withProgressListener((textBytes, fraction) -> done[0] = textBytes);
    Source word = Source.of(Sample.slp(Texts.fibonacci(54)));
    LimitExceededException refusal =
        assertThrows(LimitExceededException.class, () -> Digest.of("F54", word, options));
    assertTrue(done[0] < 1L << 30, done[0] + " bytes until " + refusal.getMessage());
  }

  private static byte[] assertMonotonic(Random random, Options options, Work work)
      throws IOException {
    byte[] expected = work.run(options.withMemoryLimit(1 << 29));
    long enough = 0;
    for (long limit = 100_000; limit < 40 << 20; limit += 1 + random.nextLong(limit / 2)) {
      try {
        assertArrayEquals(expected, work.run(options.withMemoryLimit(limit)), limit + " bytes");
        enough = enough == 0 ? limit : enough;
      } catch (LimitExceededException e) {
        assertEquals(0, enough, e.getMessage() + ", with " + options);
      }
    }
    assertTrue(enough > 0);
    return expected;
  }

  private static Sample sample(int seed, Random random) throws IOException {
    if (seed % 6 == 4) {
      return Sample.ofGrammar("grammar", Texts.grammar(random, 4, 200, 500_000));
    } else if (seed % 6 == 5) {
      return Sample.ofParse("parse", Texts.parse(random, 16, 5000, 400));
    }
    byte[] text =
        Texts.concat(
            Texts.noise(random, 2 << random.nextInt(8), random.nextInt(300_000)),
            Texts.revisions(
                random, Texts.prose(random, 5000), random.nextInt(3), random.nextInt(1_500_000)),
            new byte[random.nextInt(2) * 300_000],
            Texts.prose(random, random.nextInt(200_000)));
    return switch (seed % 6) {
      case 0 -> Peer.gzip(1).sample(text);
      case 1 -> Peer.zstd(3).sample(text);
      default -> Sample.ofText("plain", text);
    };
  }
}
