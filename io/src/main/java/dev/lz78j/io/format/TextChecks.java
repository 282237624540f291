package dev.lz78j.io.format;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.CorruptInputException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.function.Supplier;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Checksums over stretches of the text. A reader announces them as it meets them; they are verified
 * when the bytes come by, which on the index route is much later.
 */
public final class TextChecks {
  private static final class PendingCheck {
    final long start;
    final String name;
    final Supplier<? extends Checksum> algorithm;
    long end = Long.MAX_VALUE;
    long expected;
    long inputOffset;

    PendingCheck(long start, String name, Supplier<? extends Checksum> algorithm) {
      this.start = start;
      this.name = name;
      this.algorithm = algorithm;
    }
  }

  private static final int CHECK_BYTES = 80;

  private final String format;
  private final MemoryBudget memory;
  private final ArrayDeque<PendingCheck> waiting = new ArrayDeque<>();
  private @Nullable Checksum running;
  private long position;

  TextChecks(String format, MemoryBudget budget) {
    this.format = format;
    memory = budget.account("the list of checksums");
  }

  void begin(long start, String name, Supplier<? extends Checksum> algorithm)
      throws LimitExceededException {
    memory.reserve(CHECK_BYTES);
    waiting.add(new PendingCheck(start, name, algorithm));
  }

  void end(long end, long expected, long inputOffset) throws CorruptInputException {
    PendingCheck check = waiting.getLast();
    check.end = end;
    check.expected = expected;
    check.inputOffset = inputOffset;
    if (end == check.start) {
      // Settled at once, so that a flood of empty members takes no memory.
      compare(waiting.removeLast(), check.algorithm.get());
      running = waiting.isEmpty() ? null : running;
    }
  }

  /** Returns whether no checksum is waiting. */
  public boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Takes the bytes from the start of {@code text} to its end, but skips what no sum covers. */
  public void verify(TextSource text) throws IOException {
    byte[] buffer = new byte[waiting.isEmpty() ? 0 : 1 << 13];
    while (!waiting.isEmpty()) {
      Interrupts.check();
      position += text.skip(Math.max(0, waiting.getFirst().start - position));
      int count = text.read(buffer, 0, buffer.length);
      if (count < 0) {
        break;
      }
      update(buffer, 0, count);
    }
    position += text.skip(Long.MAX_VALUE);
  }

  /** Returns {@code text}, from its start, with its bytes taken as they are read. */
  public TextSource watching(TextSource text) {
    return (target, offset, length) -> {
      int count = text.read(target, offset, length);
      update(target, offset, Math.max(count, 0));
      return count;
    };
  }

  /** Takes the next bytes of the text, and verifies every stretch that is complete with them. */
  public void update(byte[] text, int offset, int length) throws CorruptInputException {
    long end = position + length;
    while (!waiting.isEmpty() && waiting.getFirst().start <= end) {
      PendingCheck check = waiting.getFirst();
      if (running == null) {
        running = check.algorithm.get();
      }
      long from = Math.max(position, check.start);
      long to = Math.min(end, check.end);
      running.update(text, offset + (int) (from - position), (int) (to - from));
      if (check.end > end) {
        break;
      }
      compare(waiting.removeFirst(), running);
      running = null;
    }
    position = end;
  }

  private void compare(PendingCheck check, Checksum checksum) throws CorruptInputException {
    memory.release(CHECK_BYTES);
    if (checksum.getValue() != check.expected) {
      throw new CorruptInputException(
          format, "the " + check.name + " of the text does not match", check.inputOffset);
    }
  }
}
