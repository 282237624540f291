package dev.lz78j.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells whether two paths mean the same, in a form that can be looked up in a hash table. */
public final class FileIdentity {
  private FileIdentity() {}

  /** Returns one spelling for all the paths to a directory entry, which need not exist. */
  public static Path location(Path file) {
    Path absolute = file.toAbsolutePath();
    Path directory = absolute.getParent();
    try {
      return directory == null ? absolute : directory.toRealPath().resolve(absolute.getFileName());
    } catch (IOException e) {
      return absolute;
    }
  }

  /** Returns a key that is equal for all the paths and links, hard or symbolic, to one file. */
  static Object of(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? file.toRealPath() : key;
    } catch (IOException e) {
      return location(file);
    }
  }
}
