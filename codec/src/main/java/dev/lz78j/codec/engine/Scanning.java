package dev.lz78j.codec.engine;

import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;

/** The scanner at work. */
final class Scanning implements Engines.Phase {
  private final Scanner scanner;
  private final Queue<TextSource> texts = new ArrayDeque<>(2);
  private long repeated;
  private boolean hasUnscanned;
  private boolean isLastPhraseDue;

  /**
   * Scans {@code text} from the checkpoint on, and leaves out the first phrases, which the index
   * engine has given out already.
   */
  Scanning(Checkpoint checkpoint, TextSource text, long repeated, MemoryBudget memory) {
    scanner = Scanner.of(checkpoint, memory);
    this.repeated = repeated;
    add(text);
  }

  void add(TextSource text) {
    texts.add(text);
  }

  /** Says that no text will be added. */
  void end() {
    isLastPhraseDue = true;
  }

  @Override
  public boolean isBusy() {
    return isLastPhraseDue || !texts.isEmpty();
  }

  @Override
  public Scanning step(PhraseBatch out) throws IOException {
    while (!texts.isEmpty() && !out.isFull()) {
      if (hasUnscanned) {
        hasUnscanned = scanner.scan(out);
      } else if (scanner.accept(texts.element()) < 0) {
        texts.remove();
      } else {
        Interrupts.check();
        hasUnscanned = true;
      }
    }
    if (isLastPhraseDue && texts.isEmpty()) {
      isLastPhraseDue = false;
      scanner.end(out);
    }
    repeated -= repeated == 0 ? 0 : out.dropFirst(repeated);
    out.endAt(scanner.position());
    return this;
  }

  void addLastPhrase(PhraseBatch out) {
    scanner.addLastPhrase(out);
  }

  @Override
  public byte[] stop() throws IOException {
    return scanner.stop();
  }

  @Override
  public void close() {
    scanner.close();
  }
}
