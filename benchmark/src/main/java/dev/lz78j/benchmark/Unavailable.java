package dev.lz78j.benchmark;

import java.io.IOException;

/** Says that an input or a program is not on this machine. The rows that need it are skipped. */
final class Unavailable extends IOException {
  private static final long serialVersionUID = 1;

  Unavailable(String reason) {
    super(reason);
  }
}
