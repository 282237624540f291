package dev.lz78j.io.archive;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.Input;

/** Faults of an archive that may be harmless: warnings, and in strict mode errors. */
public final class Doubts {
  private Doubts() {}

  public static void raise(Input job, String format, String fault, long offset)
      throws CorruptInputException {
    report(job, fault, new CorruptInputException(format, fault, offset));
  }

  public static void ignoreTrailingBytes(Input job, String format, long offset)
      throws CorruptInputException {
    report(
        job,
        "ignored the bytes after the " + format + " data",
        new CorruptInputException(format, "other bytes follow the end", offset));
  }

  private static void report(Input job, String warning, CorruptInputException error)
      throws CorruptInputException {
    if (job.options().strict()) {
      throw error;
    }
    job.options().warningListener().accept(warning + " (offset " + error.offset() + ")");
  }
}
