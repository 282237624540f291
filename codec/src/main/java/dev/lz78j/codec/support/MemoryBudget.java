package dev.lz78j.codec.support;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The memory one job may use. Whatever grows with the input is reserved here first, so that too
 * large an input ends in a {@link LimitExceededException} and not in an {@link OutOfMemoryError}.
 *
 * <p>A structure that is dropped as a whole takes an {@linkplain #account account}, and closes it.
 */
public final class MemoryBudget implements AutoCloseable {
  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private static final long MIB = 1 << 20;

  private final @Nullable MemoryBudget parent;
  private final MemoryBudget root;
  private final @Nullable HeapShare share;
  private final long limit;
  private final String purpose;
  private final AtomicLong used = new AtomicLong();

  /** Creates a budget of {@code limit} bytes, whatever other jobs use. */
  public MemoryBudget(long limit) {
    this(null, null, limit, "this input");
  }

  private MemoryBudget(
      @Nullable MemoryBudget parent, @Nullable HeapShare share, long limit, String purpose) {
    this.parent = parent;
    this.share = share;
    this.limit = limit;
    this.purpose = purpose;
    root = parent == null ? this : parent.root;
  }

  /** Returns a budget that shares the {@linkplain #defaultLimit default limit} with its like. */
  public static MemoryBudget shared() {
    long limit = defaultLimit();
    return new MemoryBudget(null, new HeapShare(limit), limit, "this input");
  }

  /** Returns the part of the heap that jobs get by default. The rest is the collector's. */
  public static long defaultLimit() {
    long heap = Runtime.getRuntime().maxMemory();
    return Math.max(heap / 2, heap - heap / 10 - 24 * MIB);
  }

  /** Opens an account that draws on this budget. A refusal names its {@code purpose}. */
  public MemoryBudget account(String purpose) {
    return account(purpose, limit);
  }

  /** Opens an account that may draw at most {@code cap} bytes. */
  public MemoryBudget account(String purpose, long cap) {
    return new MemoryBudget(this, share, Math.min(limit, cap), purpose);
  }

  /** Returns how many more bytes can be reserved now. */
  public long available() {
    return share == null
        ? headroom()
        : Math.max(0, Math.min(headroom(), root.headroom() - share.heldByOthers()));
  }

  /** Returns how many more bytes could be reserved if no other job held any. */
  public long headroom() {
    return Math.min(limit - used.get(), parent == null ? limit : parent.headroom());
  }

  /** Returns how many bytes are reserved here. */
  public long used() {
    return used.get();
  }

  /** Reserves {@code bytes}, or refuses. */
  public void reserve(long bytes) throws LimitExceededException {
    if (bytes > headroom() || (share != null && !share.cover(root.used() + bytes))) {
      throw limitReached();
    }
    add(bytes);
  }

  /** Gives back {@code bytes}. */
  public void release(long bytes) {
    add(-bytes);
    if (share != null) {
      share.shrinkTo(root.used());
    }
  }

  /** Gives back all that is reserved here. */
  @Override
  public void close() {
    release(used.get());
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
    boolean isCrowded = share != null && share.heldByOthers() > 0;
    return refusal(
        (isCrowded ? "other jobs leave of " : "") + "the memory limit of " + describe(limit));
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
    try {
      return allocator.apply((int) length);
    } catch (OutOfMemoryError e) {
      // The heap is shared with the application, so staying within the limit is no guarantee.
      release(length * width);
      throw heapExhausted();
    }
  }

  private void add(long bytes) {
    for (MemoryBudget budget = this; budget != null; budget = budget.parent) {
      budget.used.addAndGet(bytes);
    }
  }

  private LimitExceededException refusal(String bound) {
    return new LimitExceededException(Limit.MEMORY, purpose + " needs more than " + bound);
  }

  private static String describe(long bytes) {
    return bytes < 4 * MIB ? bytes + " bytes" : bytes / MIB + " MiB";
  }
}
