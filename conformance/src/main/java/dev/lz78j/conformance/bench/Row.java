package dev.lz78j.conformance.bench;

import java.util.Locale;

/** The rows of the benchmark, as the command line names them. */
enum Row {
  REPAIR,
  ZSTD,
  DNA,
  F54,
  TEXT,
  DECODE,
  WRITE_Z,
  READ_Z,
  AUTO,
  SCALING;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
