package dev.lz78j.io.archive;

import dev.lz78j.io.files.Spool;
import java.io.Closeable;
import java.io.IOException;

/** Writes an archive to a stream. Closing frees what it holds, and neither ends nor closes that. */
public interface ArchiveWriter extends Closeable {
  /** Adds an entry. The body is empty unless it is a file; a hard link follows its target. */
  void add(Entry entry, Spool body) throws IOException;

  /** Returns {@code name} as the archive will hold it. */
  default String storedName(String name) {
    return name;
  }

  /** Writes the end of the archive. */
  void finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
