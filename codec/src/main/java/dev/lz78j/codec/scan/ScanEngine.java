package dev.lz78j.codec.scan;

import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;

/** Pulls a text through a {@link Scanner}. */
public final class ScanEngine implements Factorizer {
  private final Scanner scanner;
  private final TextSource text;
  private final byte[] head;
  private int headPosition;
  private boolean ended;

  /** Scans {@code head} and then {@code text}, from where {@code scanner} stands. */
  public ScanEngine(Scanner scanner, byte[] head, TextSource text) {
    this.head = head;
    this.scanner = scanner;
    this.text = text;
  }

  @Override
  public boolean next(PhraseBatch batch) throws IOException {
    batch.clear();
    // What is found goes out before more is read, since reading may block.
    while (!ended && !scanner.scan(batch) && batch.size() == 0) {
      Interrupts.check();
      if (headPosition < head.length) {
        headPosition += scanner.accept(head, headPosition, head.length - headPosition);
      } else if (!scanner.accept(text)) {
        scanner.addLastPhrase(batch);
        ended = true;
      }
    }
    return batch.size() > 0;
  }

  @Override
  public long position() {
    return scanner.position();
  }
}
