package dev.lz78j.codec.support;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.support.MemoryPool.Kind;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The memory of one job, or of a part of it. Whatever grows with the input is reserved here first,
 * so that too large an input ends in a {@link LimitExceededException} and not in an {@link
 * OutOfMemoryError}.
 *
 * <p>A structure that is dropped as a whole opens an account, and closes it. How it opens that says
 * why it wants the memory, and {@link MemoryPool} decides by the reason.
 */
public final class MemoryBudget implements AutoCloseable {
  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private static final long MIB = 1 << 20;

  private final @Nullable MemoryBudget parent;
  final MemoryPool.Share share;
  private final long limit;
  private final Kind kind;
  private final String purpose;

  // With those of the accounts below. The share is their lock.
  private long used;
  private long onLoan;

  /** Creates a budget of {@code limit} bytes, whatever other jobs use. */
  public MemoryBudget(long limit) {
    this(new MemoryPool(limit));
  }

  private MemoryBudget(MemoryPool pool) {
    this(null, pool.new Share(), pool.limit, Kind.NEEDED, "this input");
  }

  private MemoryBudget(
      @Nullable MemoryBudget parent,
      MemoryPool.Share share,
      long limit,
      Kind kind,
      String purpose) {
    this.parent = parent;
    this.share = share;
    this.limit = limit;
    this.kind = kind;
    this.purpose = purpose;
  }

  /** Returns a budget like {@link #shared} for a thread that must not wait for the collector. */
  public static MemoryBudget sharedWithoutCollecting() {
    MemoryBudget budget = shared();
    budget.share.neverCollect();
    return budget;
  }

  /** Returns a budget that shares the {@linkplain #defaultLimit default limit} with its like. */
  public static MemoryBudget shared() {
    return new MemoryBudget(MemoryPool.HEAP);
  }

  /** Returns the part of the heap that jobs get by default. */
  public static long defaultLimit() {
    return MemoryPool.HEAP.limit;
  }

  /**
   * Opens an account for what the work of this one needs, which may be all that there is. A refusal
   * names its {@code purpose}.
   */
  public MemoryBudget account(String purpose) {
    return new MemoryBudget(this, share, limit, kind, purpose);
  }

  /** Opens an account for what only saves time. Its owner has a leaner way for a refusal. */
  public MemoryBudget forSpeed(String purpose) {
    Kind reason = kind == Kind.NEEDED ? Kind.FOR_SPEED : kind;
    return new MemoryBudget(this, share, limit, reason, purpose);
  }

  /**
   * Opens an account for what only saves time, and can be dropped at any pause in its use. It gets
   * more than one {@linkplain #forSpeed for speed}.
   *
   * @param drop lets go of all that was allocated; any thread may run it
   */
  public Loan borrow(String purpose, Runnable drop) {
    Loan loan = new Loan(new MemoryBudget(this, share, limit, Kind.ON_LOAN, purpose), drop);
    share.register(loan);
    return loan;
  }

  /** Returns how many more bytes this account is granted now. */
  public long available() {
    return share.available(kind);
  }

  /** Returns how many bytes an account {@linkplain #forSpeed for speed} would be granted now. */
  public long availableForSpeed() {
    return share.available(kind == Kind.NEEDED ? Kind.FOR_SPEED : kind);
  }

  /** Returns how large a loan could be now, in place of those that the job has. */
  public long spare() {
    return share.spare();
  }

  /** Returns how many more bytes the job could get for a need if no other job held any. */
  public long headroom() {
    return share.headroom();
  }

  /** Returns how many bytes are reserved here. */
  public long used() {
    synchronized (share) {
      return used;
    }
  }

  /** Reserves {@code bytes}, or refuses. */
  public void reserve(long bytes) throws LimitExceededException {
    do {
      synchronized (share) {
        if (share.take(kind, bytes)) {
          add(bytes, kind == Kind.ON_LOAN ? bytes : 0);
          return;
        }
      }
    } while (kind == Kind.NEEDED && share.makeWay(bytes));
    throw limitReached();
  }

  /** Gives back {@code bytes}. */
  public void release(long bytes) {
    synchronized (share) {
      giveBack(bytes, kind == Kind.ON_LOAN ? bytes : 0);
    }
  }

  /** Gives back all that is reserved here and below. This account can be used again. */
  @Override
  public void close() {
    if (used == 0) {
      return;
    }
    synchronized (share) {
      share.unregister(loan -> loan.memory().isBelow(this));
      giveBack(used, onLoan);
    }
  }

  /** Reserves and allocates an array. */
  public byte[] bytes(long length) throws LimitExceededException {
    return allocate(length, Byte.BYTES, byte[]::new);
  }

  /** Reserves and allocates an array. */
  public char[] chars(long length) throws LimitExceededException {
    return allocate(length, Character.BYTES, char[]::new);
  }

  /** Reserves and allocates an array. */
  public int[] ints(long length) throws LimitExceededException {
    return allocate(length, Integer.BYTES, int[]::new);
  }

  /** Reserves and allocates an array. */
  public long[] longs(long length) throws LimitExceededException {
    return allocate(length, Long.BYTES, long[]::new);
  }

  /** Returns an array from this budget, or a longer copy if it has less than {@code needed}. */
  public byte[] grow(byte[] array, long needed) throws LimitExceededException {
    return needed <= array.length
        ? array
        : regrow(array.length, needed, Byte.BYTES, n -> Arrays.copyOf(array, n));
  }

  /** Returns an array from this budget, or a longer copy if it has less than {@code needed}. */
  public int[] grow(int[] array, long needed) throws LimitExceededException {
    return needed <= array.length
        ? array
        : regrow(array.length, needed, Integer.BYTES, n -> Arrays.copyOf(array, n));
  }

  /** Returns an array from this budget, or a longer copy if it has less than {@code needed}. */
  public long[] grow(long[] array, long needed) throws LimitExceededException {
    return needed <= array.length
        ? array
        : regrow(array.length, needed, Long.BYTES, n -> Arrays.copyOf(array, n));
  }

  /** Returns the refusal for work that does not fit within the limit. */
  public LimitExceededException limitReached() {
    String others = share.isCrowded() ? "other jobs leave of " : "";
    return refusal(others + "the memory limit of " + describe(limit));
  }

  /** Returns the refusal for an allocation that was within the limit, and still found no room. */
  public LimitExceededException heapExhausted() {
    return refusal("is free in the Java heap of " + describe(Runtime.getRuntime().maxMemory()));
  }

  private <T> T regrow(int length, long needed, int width, IntFunction<T> copy)
      throws LimitExceededException {
    long roomy = Math.min(MAX_ARRAY, length + (long) length / 2 + 16);
    T grown = allocate(Math.max(needed, roomy), width, copy);
    release((long) length * width);
    return grown;
  }

  private <T> T allocate(long length, int width, IntFunction<T> allocator)
      throws LimitExceededException {
    if (length > MAX_ARRAY) {
      throw refusal("the memory of the longest Java array");
    }
    reserve(length * width);
    do {
      try {
        return allocator.apply((int) length);
      } catch (OutOfMemoryError ignored) {
        // The heap is shared with the application, so staying within the limit is no guarantee.
      }
    } while (kind == Kind.NEEDED && share.callInLoan());
    release(length * width);
    throw heapExhausted();
  }

  private boolean isBelow(MemoryBudget account) {
    return parent != null && (parent.equals(account) || parent.isBelow(account));
  }

  private void giveBack(long bytes, long ofLoans) {
    add(-bytes, -ofLoans);
    share.giveBack(bytes, ofLoans);
  }

  private void add(long bytes, long ofLoans) {
    for (MemoryBudget budget = this; budget != null; budget = budget.parent) {
      budget.used += bytes;
      budget.onLoan += ofLoans;
    }
  }

  private LimitExceededException refusal(String bound) {
    return new LimitExceededException(Limit.MEMORY, purpose + " needs more than " + bound);
  }

  private static String describe(long bytes) {
    return bytes < 4 * MIB ? bytes + " bytes" : bytes / MIB + " MiB";
  }
}
