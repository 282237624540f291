package dev.lz78j.cli.files;

import dev.lz78j.io.files.PendingFile;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.HashSet;
import java.util.Set;

/** The pending files of this process, which are removed when a signal ends it. */
final class TemporaryFiles {
  private static final Set<PendingFile> OPEN = new HashSet<>();
  private static boolean isEnding;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::removeAll));
  }

  private TemporaryFiles() {}

  /** Starts a file. Jobs keep running while the process ends, but can start no more files. */
  static synchronized PendingFile create(
      Path target, boolean replace, FileAttribute<?>[] attributes) throws IOException {
    if (isEnding) {
      throw new InterruptedIOException("interrupted");
    }
    PendingFile file = new PendingFile(target, replace, attributes);
    OPEN.add(file);
    return file;
  }

  static synchronized void close(PendingFile file) throws IOException {
    OPEN.remove(file);
    file.close();
  }

  /** Leaves the files open, so that their writers have no failure to report. */
  private static synchronized void removeAll() {
    isEnding = true;
    for (PendingFile file : OPEN) {
      try {
        Files.deleteIfExists(file.temporary());
      } catch (IOException ignored) {
        // The others can still be removed.
      }
    }
  }
}
