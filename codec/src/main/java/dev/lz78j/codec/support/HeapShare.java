package dev.lz78j.codec.support;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What one job holds of the memory that all jobs with default options share. A share that is
 * dropped goes back when the garbage collector notices, and that is asked to look before a job is
 * refused.
 */
final class HeapShare {
  /**
   * Shares change by so much at a time. The first grain is free, so short messages take no lock.
   */
  private static final long GRAIN = 1 << 15;

  private static final long NANOS_BETWEEN_COLLECTIONS = TimeUnit.SECONDS.toNanos(1);

  /** Outlives its share, to say how much that held. */
  private static final class Claim extends WeakReference<HeapShare> {
    long bytes;

    Claim(HeapShare share) {
      super(share, DROPPED);
    }
  }

  private static final ReferenceQueue<HeapShare> DROPPED = new ReferenceQueue<>();

  /** Also the lock of all changes. */
  private static final Set<Claim> CLAIMS = new HashSet<>();

  private static final AtomicLong CLAIMED = new AtomicLong();

  private final long capacity;
  private volatile long held;
  private @Nullable Claim claim;
  private long nextCollection = System.nanoTime();

  /** Holds nothing yet of the {@code capacity} that all shares have together. */
  HeapShare(long capacity) {
    this.capacity = capacity;
    forgetDropped();
  }

  /**
   * Returns how much the other jobs take away. That is a quarter more than they hold, for the gaps
   * between their arrays and the buffers that no budget counts.
   */
  long heldByOthers() {
    long others = Math.max(0, CLAIMED.get() - held);
    return others + others / 4;
  }

  /** Makes the share cover {@code bytes} in all, or returns false. */
  boolean cover(long bytes) {
    return bytes < held + GRAIN || tryToCover(bytes) || (collect() && tryToCover(bytes));
  }

  /** Gives back what is not needed to cover {@code bytes}. */
  void shrinkTo(long bytes) {
    if (bytes < held) {
      synchronized (CLAIMS) {
        hold(Math.min(held, Math.max(0, bytes) & -GRAIN));
      }
    }
  }

  private boolean tryToCover(long bytes) {
    forgetDropped();
    synchronized (CLAIMS) {
      if (bytes > capacity - heldByOthers()) {
        return false;
      }
      hold(Math.max(held, bytes & -GRAIN));
      return true;
    }
  }

  private void hold(long bytes) {
    claim = claim == null ? new Claim(this) : claim;
    held = bytes;
    set(claim, bytes);
  }

  /** Has dropped shares found, as the JDK does for direct buffers. Returns false if too soon. */
  private boolean collect() {
    if (System.nanoTime() - nextCollection < 0) {
      return false;
    }
    System.gc();
    nextCollection = System.nanoTime() + NANOS_BETWEEN_COLLECTIONS;
    synchronized (CLAIMS) {
      // They reach the queue only some time later.
      CLAIMS.stream().filter(each -> each.refersTo(null)).toList().forEach(each -> set(each, 0));
    }
    return true;
  }

  private static void forgetDropped() {
    for (Object dropped; (dropped = DROPPED.poll()) != null; ) {
      synchronized (CLAIMS) {
        set((Claim) dropped, 0);
      }
    }
  }

  private static void set(Claim claim, long bytes) {
    CLAIMED.addAndGet(bytes - claim.bytes);
    claim.bytes = bytes;
    if (bytes > 0) {
      CLAIMS.add(claim);
    } else {
      CLAIMS.remove(claim);
    }
  }
}
