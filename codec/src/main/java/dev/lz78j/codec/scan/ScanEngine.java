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
  private boolean ended;

  /** Scans {@code text}, which starts where {@code scanner} stands. */
  public ScanEngine(Scanner scanner, TextSource text) {
    this.scanner = scanner;
    this.text = text;
  }

  @Override
  public boolean next(PhraseBatch batch) throws IOException {
    batch.clear();
    // What is found goes out before more is read, since reading may block.
    while (!ended && !scanner.scan(batch) && batch.size() == 0) {
      Interrupts.check();
      if (!scanner.accept(text)) {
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
