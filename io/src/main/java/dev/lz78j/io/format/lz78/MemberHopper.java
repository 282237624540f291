package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hops from member to member of a file, in the time of one short read a block. */
final class MemberHopper {
  private static final int ZEROS_AT_ONCE = 1 << 9;

  private final RandomBytes file;
  private Extent passed = Extent.START;
  private @Nullable Extent next;
  private boolean isMeasured;

  MemberHopper(RandomBytes file) {
    this.file = file;
  }

  /** Returns the last member that was passed. */
  Extent passed() {
    return passed;
  }

  /** Returns the member after that, or null if none follows that can be measured. */
  @Nullable Extent peek() throws IOException {
    if (!isMeasured) {
      Interrupts.check();
      long start = passed.number() == 0 ? 0 : pastZeros(file, passed.end());
      next = MemberWalk.measure(file, start, passed);
      // The zeros may be damage to its header.
      next =
          next == null && start > passed.end()
              ? MemberWalk.measure(file, passed.end(), passed)
              : next;
      isMeasured = true;
    }
    return next;
  }

  /** Passes the member that {@link #peek} has returned. */
  void pass() {
    passed = Objects.requireNonNull(next);
    isMeasured = false;
  }

  /** Passes the members whose text ends at or before {@code textOffset}. */
  void passUpTo(long textOffset) throws IOException {
    for (Extent member; (member = peek()) != null && member.textEnd() <= textOffset; ) {
      pass();
    }
  }

  /** Returns the offset of the first byte from {@code from} on that is not 0, or of the end. */
  static long pastZeros(RandomBytes file, long from) throws IOException {
    for (long position = from; ; position += ZEROS_AT_ONCE) {
      byte[] bytes = file.get(position, ZEROS_AT_ONCE);
      int zeros = 0;
      while (zeros < bytes.length && bytes[zeros] == 0) {
        zeros++;
      }
      if (zeros < ZEROS_AT_ONCE) {
        return position + zeros;
      }
    }
  }
}
