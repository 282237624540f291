package dev.lz78j.conformance.bench;

import java.nio.file.Path;

/**
 * A file to measure on.
 *
 * @param javaOptions what the command runs with; the baseline always has an ample heap
 */
record Input(Path file, String javaOptions) {
  /** Says that an input or a peer is not on this machine. Its rows are skipped. */
  static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    Unavailable(String reason) {
      super(reason);
    }
  }

  String name() {
    return file.getFileName().toString();
  }
}
