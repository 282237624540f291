package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many jobs with default options, in a JVM whose heap does not hold all their fast tables. */
class SharedHeapTest {
  private static final int JOBS = 12;

  @ParameterizedTest
  @ValueSource(strings = {"crowd", "members", "idle", "dropped", "explicit"})
  void noJobExhaustsTheHeap(String scene) throws Exception {
    SmallHeapTest.runIn128Megabytes(SharedHeapTest.class, scene);
  }

  public static void main(String[] arguments) throws Exception {
    byte[] text = Samples.noise(1_200_000);
    switch (arguments[0]) {
      case "crowd" -> crowd(text, Options.defaults());
      case "members" -> crowd(text, Options.defaults().withMemberSize(300_000).withThreads(2));
      case "idle" -> idle(text);
      case "dropped" -> {
        // Together, they need more than there is.
        for (int i = 0; i < 2 * JOBS; i++) {
          new Lz78OutputStream(OutputStream.nullOutputStream()).write(text);
        }
      }
      default -> explicit(text);
    }
  }

  /** Every job ends well, and afterwards all memory is back. */
  private static void crowd(byte[] text, Options options) throws Exception {
    long expected = crcOfOutput(text, options.withMemoryLimit(80 << 20));
    Callable<Long> job = () -> crcOfOutput(text, options);
    ExecutorService pool = Executors.newFixedThreadPool(JOBS);
    try {
      for (Future<Long> result : pool.invokeAll(Collections.nCopies(JOBS, job))) {
        assertEquals(expected, result.get());
      }
    } finally {
      pool.shutdown();
    }
    MemoryBudget after = MemoryBudget.shared();
    assertEquals(MemoryBudget.defaultLimit(), after.available());
  }

  private static long crcOfOutput(byte[] text, Options options) throws IOException {
    CheckedOutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
    Transcoder.transcode(Samples.sourceOf(text), out, options.withFormat(Format.PLAIN));
    return out.getChecksum().getValue();
  }

  /** Streams that nobody writes to give up their fast tables, and later go on without them. */
  private static void idle(byte[] text) throws IOException {
    List<OutputStream> streams = new ArrayList<>();
    Set<Long> sums = new HashSet<>();
    List<CRC32> outputs = new ArrayList<>();
    for (int i = 0; i < JOBS; i++) {
      outputs.add(new CRC32());
      streams.add(
          new Lz78OutputStream(
              new CheckedOutputStream(OutputStream.nullOutputStream(), outputs.get(i))));
      streams.get(i).write(text, 0, text.length - 1000);
    }
    for (int i = 0; i < JOBS; i++) {
      streams.get(i).write(text, text.length - 1000, 1000);
      streams.get(i).close();
      sums.add(outputs.get(i).getValue());
    }
    assertEquals(Set.of(crcOfOutput(text, Options.defaults().withDictionaryLimit(1 << 20))), sums);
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
