package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many jobs with default options, in a JVM whose heap does not hold them all. */
class SharedHeapTest {
  private static final int JOBS = 12;

  @ParameterizedTest
  @ValueSource(strings = {"crowd", "dropped", "explicit"})
  void noJobExhaustsTheHeap(String scene) throws Exception {
    SmallHeapTest.runIn128Megabytes(SharedHeapTest.class, scene);
  }

  public static void main(String[] arguments) throws Exception {
    byte[] text = Samples.noise(2 << 20);
    switch (arguments[0]) {
      case "crowd" -> crowd(text);
      case "dropped" -> {
        for (int i = 0; i < JOBS; i++) {
          new Lz78OutputStream(OutputStream.nullOutputStream()).write(text);
        }
      }
      default -> explicit(text);
    }
  }

  /** Each job ends well or is refused for the others' sake, and afterwards all memory is back. */
  private static void crowd(byte[] text) throws Exception {
    byte[] expected = Transcoder.compress(text);
    byte[] gzip = Samples.gzip(text);
    Callable<Boolean> job =
        () -> {
          try {
            assertArrayEquals(expected, Transcoder.transcode(gzip));
            return true;
          } catch (LimitExceededException e) {
            return false;
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(JOBS);
    int done = 0;
    try {
      for (Future<Boolean> result : pool.invokeAll(Collections.nCopies(JOBS, job))) {
        done += result.get() ? 1 : 0;
      }
    } finally {
      pool.shutdown();
    }
    assertTrue(done > 0);
    MemoryBudget after = MemoryBudget.shared();
    assertEquals(MemoryBudget.defaultLimit(), after.available());
  }

  /** An explicit limit holds whatever the others have claimed. */
  private static void explicit(byte[] text) throws IOException {
    try (MemoryBudget others = MemoryBudget.shared()) {
      others.reserve(others.available());
      String refusal =
          Samples.assertExceeds(
                  LimitExceededException.Limit.MEMORY, () -> Transcoder.compress(text))
              .getMessage();
      assertTrue(refusal.contains("other jobs"), refusal);
      assertArrayEquals(
          text,
          Transcoder.decompress(
              Transcoder.compress(text, Options.defaults().withMemoryLimit(80 << 20)),
              Options.defaults().withMemoryLimit(80 << 20)));
    }
  }
}
