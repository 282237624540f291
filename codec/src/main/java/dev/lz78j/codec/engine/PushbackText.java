package dev.lz78j.codec.engine;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;

/** A text to whose front what has been read from it can be put back. */
final class PushbackText implements TextSource {
  private record Part(TextSource text, MemoryBudget memory) {}

  private final ArrayDeque<Part> parts = new ArrayDeque<>();
  private final TextSource source;

  PushbackText(TextSource source) {
    this.source = source;
  }

  /** Makes {@code text} come next. Its {@code memory} is closed when it has been read. */
  void putBack(TextSource text, MemoryBudget memory) {
    parts.push(new Part(text, memory));
  }

  /** Makes {@code bytes} come next. */
  void putBack(byte[] bytes) {
    putBack(new ByteArrayInputStream(bytes)::read, new MemoryBudget(0));
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (!parts.isEmpty()) {
      int count = parts.element().text().read(target, offset, length);
      if (count > 0) {
        return count;
      }
      parts.pop().memory().close();
    }
    return source.read(target, offset, length);
  }
}
