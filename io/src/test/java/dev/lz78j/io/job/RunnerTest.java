package dev.lz78j.io.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Background;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class RunnerTest {
  private static final int LIMIT = 1 << 20;

  private final List<String> warnings = new ArrayList<>();
  private final Job job =
      Job.of(
          Options.defaults()
              .withMemoryLimit(LIMIT)
              .withThreads(4)
              .withWarningListener(warnings::add));

  @Test
  void resultsAndWarningsComeInOrderAndAFailureStopsNoOther() throws IOException {
    CountDownLatch lastIsDone = new CountDownLatch(1);
    try (Runner<Integer> runner = new Runner<>(job, "a task", 2)) {
      runner.add(
          part -> {
            await(lastIsDone);
            part.warn("slow");
            return part.options().threads();
          });
      runner.add(
          part -> {
            throw new IOException("broken");
          });
      runner.add(
          part -> {
            part.warn("quick");
            lastIsDone.countDown();
            return 7;
          });
      assertEquals(2, runner.take());
      assertEquals("broken", assertThrows(IOException.class, runner::take).getMessage());
      assertEquals(7, runner.take());
    }
    assertEquals(List.of("slow", "quick"), warnings);
  }

  @Test
  void whatDoesNotFitSideBySideRunsAloneAndWarnsOnce() throws IOException {
    try (Runner<Integer> runner = new Runner<>(job, "a task", 2)) {
      for (long size : new long[] {LIMIT, LIMIT, LIMIT + 1}) {
        runner.add(
            part -> {
              part.warn("begun");
              part.memory().reserve(size);
              return part.options().threads();
            });
      }
      assertEquals(4, runner.take());
      assertEquals(4, runner.take());
      assertThrows(LimitExceededException.class, runner::take);
    }
    assertEquals(List.of("begun", "begun", "begun"), warnings);
    assertEquals(0, job.memory().used());
  }

  @Test
  void closingStopsTheTasksAndTakesBackTheirMemory() throws IOException {
    CountDownLatch begun = new CountDownLatch(2);
    List<Thread> threads = Collections.synchronizedList(new ArrayList<>());
    try (Runner<Integer> runner = new Runner<>(job, "a task", 2)) {
      for (int i = 0; i < 3; i++) {
        runner.add(
            part -> {
              part.memory().reserve(1000);
              threads.add(Thread.currentThread());
              begun.countDown();
              await(new CountDownLatch(1));
              return 0;
            });
      }
      await(begun);
    }
    assertEquals(List.of(false, false), threads.stream().map(Thread::isAlive).toList());
    assertEquals(0, job.memory().used());
  }

  @Test
  void optionsOfAJobMakeACallAPartOfIt() throws IOException {
    job.memory().reserve(LIMIT - 100_000);
    try (Job call = Job.of(job.asOptions().withStrict(true))) {
      assertEquals(100_000, call.memory().available());
      call.warn("odd");
    }
    assertEquals(List.of("odd"), job.warnings());
  }

  private static void await(CountDownLatch latch) throws IOException {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw Background.interrupted();
    }
  }
}
