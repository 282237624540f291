package dev.lz78j.codec.engine;

import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.support.Background;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Verifies a text that is never expanded for its phrases, and finds its CRC-32. */
final class KernelCheck implements AutoCloseable {
  /** A text of up to so many kernels is read in less time and memory than its CRC is composed. */
  private static final long MAX_READ_RATIO = 64;

  private @Nullable Background checker;
  private int crc;

  /** Does the work at once, or on a second thread if that is allowed and worth it. */
  KernelCheck(Kernel kernel, @Nullable Tokens tokens, int threads) throws IOException {
    Background.Task task = () -> crc = verify(kernel, tokens);
    if (threads > 1 && kernel.textLength() > Background.WORTHWHILE_LENGTH) {
      checker = new Background("lz78j-checker", task);
    } else {
      task.run();
    }
  }

  private static int verify(Kernel kernel, @Nullable Tokens tokens) throws IOException {
    if (kernel.textLength() > MAX_READ_RATIO * kernel.size()) {
      if (tokens != null) {
        tokens.verify(kernel.text());
      }
      return kernel.crc32();
    }
    MeasuredText text = new MeasuredText(kernel.text());
    if (tokens != null) {
      tokens.verify(text);
    }
    text.skip(kernel.textLength() - text.length());
    return text.crc32();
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
