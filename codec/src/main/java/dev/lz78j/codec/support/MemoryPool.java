package dev.lz78j.codec.support;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Some memory, the jobs that draw on it, and the one policy that says who gets how much.
 *
 * <p>A need may take all that there is, and loans are called in for it. Memory for speed that
 * cannot be called in comes only from the lower half, so the needs that follow have the upper one.
 */
final class MemoryPool {
  /** Why memory is asked for. */
  enum Kind {
    NEEDED,
    FOR_SPEED,
    ON_LOAN
  }

  /** What all jobs without a limit of their own share. The rest of the heap is the collector's. */
  static final MemoryPool HEAP = ofHeap(Runtime.getRuntime().maxMemory());

  /** The pool learns of changes in steps of this size, so short messages never take its lock. */
  private static final long GRAIN = 1 << 15;

  private static final long NANOS_BETWEEN_COLLECTIONS = TimeUnit.SECONDS.toNanos(1);

  final long limit;
  private final Set<Claim> claims = new HashSet<>();
  private final ReferenceQueue<Share> dropped = new ReferenceQueue<>();
  private long nextCollection = System.nanoTime();

  // The sums of the claims. They change only under the lock.
  private volatile long claimed;
  private volatile long claimedOnLoan;

  MemoryPool(long limit) {
    this.limit = limit;
  }

  private static MemoryPool ofHeap(long heap) {
    return new MemoryPool(Math.max(heap / 2, heap - heap / 10 - (24 << 20)));
  }

  /** What the pool knows of a share. It outlives one that is dropped, to say how much that held. */
  private static final class Claim extends WeakReference<Share> {
    long bytes;
    long onLoan;

    Claim(Share share, ReferenceQueue<Share> queue) {
      super(share, queue);
    }
  }

  /** What one job holds. */
  final class Share {
    private final Claim claim = new Claim(this, dropped);
    private final List<Loan> loans = new ArrayList<>();
    private long used;
    private long onLoan;
    private volatile boolean mayCollect = true;

    void neverCollect() {
      mayCollect = false;
    }

    /** Returns how much can be had now, if need be by calling in loans. */
    synchronized long available(Kind kind) {
      forgetDropped();
      return Math.max(0, room(kind));
    }

    /** Returns how much the job could borrow if it had no loans. */
    synchronized long spare() {
      return Math.max(0, room(Kind.ON_LOAN) + onLoan);
    }

    /**
     * Returns how much the job could have if it were alone, and held only what it does for good.
     */
    synchronized long headroom() {
      return limit - (used - onLoan);
    }

    synchronized boolean isCrowded() {
      return claimed > claim.bytes;
    }

    /** Frees some memory for a need of so many {@code bytes}. Returns whether to try again. */
    boolean makeWay(long bytes) {
      if (bytes <= available(Kind.NEEDED)) {
        // Another thread may have called in the last loan meanwhile.
        return callInLoan() || isFree(bytes);
      }
      return mayCollect && bytes <= headroom() && collect();
    }

    private synchronized boolean isFree(long bytes) {
      return bytes <= free();
    }

    /**
     * Calls in the largest loan of any job, or returns false if there is none. A thread that is
     * using a loan calls in none, since two such threads could wait for each other.
     */
    boolean callInLoan() {
      List<Loan> all = loans();
      if (all.stream().anyMatch(Loan::isInUseHere)) {
        return false;
      }
      for (Share other : sharesBeside(this)) {
        all.addAll(other.loans());
      }
      Loan largest = all.stream().max(Comparator.comparingLong(Loan::size)).orElse(null);
      if (largest == null || largest.size() == 0) {
        return false;
      }
      largest.callIn();
      return true;
    }

    /** The caller holds the lock. */
    void giveBack(long bytes, long ofLoans) {
      add(-bytes, -ofLoans);
    }

    synchronized void register(Loan loan) {
      loans.add(loan);
    }

    synchronized void unregister(Predicate<Loan> ended) {
      loans.removeIf(ended);
    }

    private synchronized List<Loan> loans() {
      return new ArrayList<>(loans);
    }

    /** Takes {@code bytes} if they are free, or returns false. The caller holds the lock. */
    boolean take(Kind kind, long bytes) {
      if (bytes < GRAIN - (used - claim.bytes)) {
        // Others cannot crowd out the first grain.
        return takeWithin(claim.bytes == 0 && limit > 2 * GRAIN ? GRAIN : free(kind), kind, bytes);
      }
      synchronized (MemoryPool.this) {
        forgetDropped();
        return takeWithin(free(kind), kind, bytes);
      }
    }

    private boolean takeWithin(long free, Kind kind, long bytes) {
      if (bytes <= free) {
        add(bytes, kind == Kind.ON_LOAN ? bytes : 0);
      }
      return bytes <= free;
    }

    private long free(Kind kind) {
      return Math.min(room(kind), free());
    }

    private long room(Kind kind) {
      long firm = used - onLoan + withGaps(claimed - claimedOnLoan - (claim.bytes - claim.onLoan));
      return switch (kind) {
        case NEEDED -> limit - firm;
        case FOR_SPEED -> Math.min(free(), limit / 2 - firm);
        // A loan that took the last byte would be called in at once.
        case ON_LOAN -> free() - limit / 8;
      };
    }

    private long free() {
      return limit - used - withGaps(claimed - claim.bytes);
    }

    private void add(long bytes, long borrowed) {
      used += bytes;
      onLoan += borrowed;
      if ((used & -GRAIN) != claim.bytes || (onLoan & -GRAIN) != claim.onLoan) {
        set(claim, used & -GRAIN, onLoan & -GRAIN);
      }
    }
  }

  /** Other jobs count a quarter more, for gaps between their arrays and their small buffers. */
  private static long withGaps(long bytes) {
    return bytes + bytes / 4;
  }

  private synchronized List<Share> sharesBeside(Share share) {
    List<Share> others = new ArrayList<>();
    for (Claim claim : claims) {
      Share other = claim.get();
      if (other != null && !other.equals(share)) {
        others.add(other);
      }
    }
    return others;
  }

  /**
   * Has the shares of streams found that were dropped without being closed, as the JDK does for
   * direct buffers. Returns false if that was done less than a second ago.
   */
  private synchronized boolean collect() {
    if (System.nanoTime() - nextCollection < 0) {
      return false;
    }
    System.gc();
    nextCollection = System.nanoTime() + NANOS_BETWEEN_COLLECTIONS;
    // They reach the queue only some time later.
    claims.stream().filter(each -> each.refersTo(null)).toList().forEach(each -> set(each, 0, 0));
    return true;
  }

  private void forgetDropped() {
    for (Object claim; (claim = dropped.poll()) != null; ) {
      set((Claim) claim, 0, 0);
    }
  }

  private synchronized void set(Claim claim, long bytes, long onLoan) {
    claimed += bytes - claim.bytes;
    claimedOnLoan += onLoan - claim.onLoan;
    claim.bytes = bytes;
    claim.onLoan = onLoan;
    if (bytes > 0) {
      claims.add(claim);
    } else {
      claims.remove(claim);
    }
  }
}
