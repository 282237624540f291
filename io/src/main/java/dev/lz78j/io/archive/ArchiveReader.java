package dev.lz78j.io.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cursor over the entries of an archive. Damage is a checked exception of this library. */
public interface ArchiveReader extends Closeable {
  /** Takes the names of entries. */
  interface NameSink {
    void accept(String name) throws IOException;
  }

  /** The DEFLATE stream of a file, and what its text must come to. */
  record Deflated(InputStream stream, Expected expected) {}

  /** Moves to the next entry, or verifies the end of the archive and returns null. */
  @Nullable Entry next() throws IOException;

  /** Returns the name of the entry that is being read, or null between entries. */
  @Nullable String currentName();

  /** Returns the size that the archive states for the current file. */
  long size();

  /** Opens the bytes of the current file, once. They are verified when the last has been read. */
  InputStream content() throws IOException;

  /** Opens the current file as it is stored, if that is as DEFLATE. */
  default Optional<Deflated> deflated() throws IOException {
    return Optional.empty();
  }

  /** Lists at least the files and hard links that are yet to come, and stays where it is. */
  void listNames(NameSink sink) throws IOException;
}
