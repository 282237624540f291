package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.lz78j.codec.LimitExceededException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Messages in arrays, and what they cost. */
class ShortMessageTest {
  private static final int BUDGET = 16_000;

  static Stream<Arguments> messages() {
    // Each byte and then new pairs: no kilobyte has more phrases.
    byte[] worst = new byte[1024];
    for (int i = 0; i < worst.length; i++) {
      worst[i] = (byte) (i < 256 ? i : i % 2 == 0 ? i / 2 : i / 512);
    }
    return Stream.of(
            Samples.prose(200), Samples.prose(1024), Samples.noise(1024), new byte[1024], worst)
        .flatMap(text -> Stream.of(Target.values()).map(target -> Arguments.of(text, target)));
  }

  @ParameterizedTest
  @MethodSource("messages")
  void aKilobyteAllocatesAtMost16EachWay(byte[] text, Target target) throws Throwable {
    boolean isZ = target == Target.Z;
    ByteArrayOutputStream file = new ByteArrayOutputStream(2 * text.length);
    assertWithinBudget(
        () -> {
          file.reset();
          try (OutputStream out = isZ ? new ZOutputStream(file) : new Lz78OutputStream(file)) {
            out.write(text);
          }
        });
    ByteArrayInputStream source = new ByteArrayInputStream(file.toByteArray());
    assertWithinBudget(
        () -> {
          source.reset();
          try (InputStream in = isZ ? new ZInputStream(source) : new Lz78InputStream(source)) {
            assertArrayEquals(text, in.readAllBytes());
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void oneCallConvertsAnArray(Target target) throws IOException {
    Options options = Options.defaults().withTarget(target);
    for (int length : new int[] {0, 1, 700, 1024, 1025, 1500, 3000, 300_000}) {
      for (byte[] text : List.of(Samples.noise(length), Samples.gzip(Samples.prose(length)))) {
        byte[] compressed = Transcoder.compress(text, options);
        assertEquals(
            target.extension(),
            Format.detect(new ByteArrayInputStream(compressed)).orElseThrow().extensions().get(0));
        assertArrayEquals(compressed, Transcoder.transcode(Samples.gzip(text), options));
        assertArrayEquals(text, Transcoder.decompress(compressed));
      }
    }
  }

  @Test
  void aResultThatIsTooLargeIsARefusal() throws IOException {
    byte[] bomb = Samples.gzip(new byte[8 << 20]);
    Options small = Options.defaults().withMemoryLimit(4 << 20);
    Samples.assertExceeds(
        LimitExceededException.Limit.MEMORY, () -> Transcoder.decompress(bomb, small));
    assertThrows(UnrecognizedFormatException.class, () -> Transcoder.decompress(Samples.prose(9)));
  }

  private static void assertWithinBudget(Executable work) throws Throwable {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    assumeTrue(threads.isThreadAllocatedMemoryEnabled());
    long least = Long.MAX_VALUE;
    // The first runs load and link.
    for (int run = 0; run < 5; run++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      work.execute();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertTrue(least <= BUDGET, least + " bytes");
  }
}
