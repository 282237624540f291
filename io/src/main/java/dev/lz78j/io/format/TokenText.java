package dev.lz78j.io.format;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Expands tokens through a sliding window, and verifies their checksums on the way. */
public final class TokenText implements TextSource {
  private final TokenReader reader;
  private final TokenSink sink;
  private boolean more = true;
  private @Nullable IOException failure;

  /** Reads what {@code reader} sends to {@code sink}, which must be expanding. */
  public TokenText(TokenReader reader, TokenSink sink) {
    this.reader = reader;
    this.sink = sink;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (more && sink.window().unread() == 0) {
      Interrupts.check();
      try {
        more = reader.read(sink);
      } catch (IOException e) {
        // The bytes before the fault are good, and go out first.
        failure = e;
        more = false;
      }
    }
    int count = sink.window().read(target, offset, length);
    sink.checks().update(target, offset, count);
    if (count == 0 && failure != null) {
      throw failure;
    }
    return count == 0 ? -1 : count;
  }
}
