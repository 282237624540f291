package dev.lz78j.conformance;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** What goes on beside a job: the needs of others, and the product's threads. */
final class Crowd {
  private Crowd() {}

  /** Needs all the memory for a moment. */
  static void callInLoans(MemoryBudget memory) throws LimitExceededException {
    try (MemoryBudget others = memory.account("others")) {
      others.reserve(memory.available());
    }
  }

  /** Returns the product's threads that are alive. */
  static List<Thread> threads() {
    Thread[] all = new Thread[Thread.activeCount() + 16];
    return Arrays.stream(all, 0, Thread.enumerate(all))
        .filter(thread -> thread.getName().startsWith("lz78j-"))
        .toList();
  }

  /** Waits until the engines are as far ahead as they may be, and so ask for no memory. */
  static void awaitIdleEngines() {
    for (Thread thread : threads()) {
      while (thread.isAlive() && thread.getState() != Thread.State.WAITING) {
        LockSupport.parkNanos(100_000);
      }
    }
  }
}
