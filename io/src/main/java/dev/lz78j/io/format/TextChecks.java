package dev.lz78j.io.format;

import dev.lz78j.io.CorruptInputException;
import java.util.ArrayDeque;
import java.util.function.Supplier;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Checksums over stretches of the text. A reader announces them as it meets them; they are verified
 * when the bytes come by, which on the index route is much later.
 */
public final class TextChecks {
  private static final class Stretch {
    final long start;
    final String name;
    final Supplier<? extends Checksum> algorithm;
    long end = Long.MAX_VALUE;
    long expected;
    long inputOffset;

    Stretch(long start, String name, Supplier<? extends Checksum> algorithm) {
      this.start = start;
      this.name = name;
      this.algorithm = algorithm;
    }
  }

  private final String format;
  private final ArrayDeque<Stretch> waiting = new ArrayDeque<>();
  private @Nullable Checksum running;
  private long position;

  TextChecks(String format) {
    this.format = format;
  }

  void begin(long start, String name, Supplier<? extends Checksum> algorithm) {
    waiting.add(new Stretch(start, name, algorithm));
  }

  void end(long end, long expected, long inputOffset) throws CorruptInputException {
    Stretch stretch = waiting.getLast();
    stretch.end = end;
    stretch.expected = expected;
    stretch.inputOffset = inputOffset;
    if (end == stretch.start) {
      // Settled at once, so that a flood of empty members takes no memory.
      compare(waiting.removeLast(), stretch.algorithm.get());
      running = waiting.isEmpty() ? null : running;
    }
  }

  /** Returns how many checksums wait for bytes. */
  public int waitingCount() {
    return waiting.size();
  }

  /** Takes the next bytes of the text, and verifies every stretch that is complete with them. */
  public void update(byte[] text, int offset, int length) throws CorruptInputException {
    long end = position + length;
    while (!waiting.isEmpty() && waiting.getFirst().start <= end) {
      Stretch stretch = waiting.getFirst();
      if (running == null) {
        running = stretch.algorithm.get();
      }
      long from = Math.max(position, stretch.start);
      long to = Math.min(end, stretch.end);
      running.update(text, offset + (int) (from - position), (int) (to - from));
      if (stretch.end > end) {
        break;
      }
      compare(waiting.removeFirst(), running);
      running = null;
    }
    position = end;
  }

  private void compare(Stretch stretch, Checksum checksum) throws CorruptInputException {
    if (checksum.getValue() != stretch.expected) {
      throw new CorruptInputException(
          format, "the " + stretch.name + " of the text does not match", stretch.inputOffset);
    }
  }
}
