package dev.lz78j.codec.engine;

import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.support.Background;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Verifies a text that is never expanded for its phrases, and composes its CRC-32. */
final class KernelCheck implements AutoCloseable {
  private @Nullable Background checker;
  private int crc;

  /** Does the work at once, or on a second thread if that is allowed and worth it. */
  KernelCheck(Kernel kernel, @Nullable Tokens tokens, int threads) throws IOException {
    Background.Task task =
        () -> {
          if (tokens != null) {
            tokens.verify(kernel.text());
          }
          crc = kernel.crc32();
        };
    if (threads > 1 && kernel.textLength() > Background.WORTHWHILE_LENGTH) {
      checker = new Background("lz78j-checker", task);
    } else {
      task.run();
    }
  }

  /** Throws if a checksum has failed by now or, if {@code waits}, at all. */
  void check(boolean waits) throws IOException {
    if (checker != null && waits) {
      checker.await();
    } else if (checker != null) {
      checker.checkFailure();
    }
  }

  /** Returns the CRC-32 of the text, after a check that waited. */
  int crc32() {
    return crc;
  }

  @Override
  public void close() {
    if (checker != null) {
      checker.close();
    }
  }
}
