package dev.lz78j.codec.support;

import java.util.concurrent.locks.ReentrantLock;

/**
 * Memory for speed that is taken back when any job needs it, even from a stream that is idle.
 *
 * <p>The borrower works on it only between {@link #beginUse} and {@link #endUse}. There it must not
 * wait. A need of its own may be refused there, and is then a reason to give the loan up.
 */
public final class Loan implements AutoCloseable {
  private final MemoryBudget memory;
  private final Runnable drop;

  /** Fair, or a busy borrower would keep a job in need waiting. */
  private final ReentrantLock lock = new ReentrantLock(true);

  Loan(MemoryBudget memory, Runnable drop) {
    this.memory = memory;
    this.drop = drop;
  }

  /** Returns a loan in form only, for a borrower that turns out to need its {@code memory}. */
  public static Loan forGood(MemoryBudget memory, Runnable drop) {
    return new Loan(memory, drop);
  }

  /** Returns the account to allocate from. */
  public MemoryBudget memory() {
    return memory;
  }

  /** Keeps the loan from being called in. */
  @SuppressWarnings("LockNotBeforeTry") // The borrower has the try.
  public void beginUse() {
    lock.lock();
  }

  /** Ends that. */
  public void endUse() {
    lock.unlock();
  }

  /** Drops what was allocated, as soon as it is not in use. The borrower may allocate again. */
  public void callIn() {
    lock.lock();
    try {
      drop.run();
      memory.close();
    } finally {
      lock.unlock();
    }
  }

  boolean isInUseHere() {
    return lock.isHeldByCurrentThread();
  }

  long size() {
    return memory.used();
  }

  @Override
  public void close() {
    memory.share.unregister(this::equals);
    callIn();
  }
}
