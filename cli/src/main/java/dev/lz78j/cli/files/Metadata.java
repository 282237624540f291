package dev.lz78j.cli.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The owner, permissions and modification time that an output inherits from its source. */
public final class Metadata {
  private Metadata() {}

  /** Returns the attributes with which to create {@code file}. */
  static FileAttribute<?>[] initial(Path file, boolean isPrivate) {
    if (!isPrivate || !isPosix(file)) {
      return new FileAttribute<?>[0];
    }
    Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rw-------");
    return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(ownerOnly)};
  }

  /** Returns whether any file of {@code inputs} is not for everyone to read. */
  public static boolean anyPrivate(List<NamedInput> inputs) throws IOException {
    for (NamedInput input : inputs) {
      for (Path file : input.files()) {
        if (isPosix(file)
            && Files.isRegularFile(file)
            && !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OTHERS_READ)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Copies them to a private {@code output}, which allows only what all the input's files do. */
  public static void copy(NamedInput input, Path output) throws IOException {
    Files.setLastModifiedTime(output, Files.getLastModifiedTime(input.file()));
    if (!isPosix(output)) {
      return;
    }
    PosixFileAttributes source = Files.readAttributes(input.file(), PosixFileAttributes.class);
    Set<PosixFilePermission> permissions = new HashSet<>(source.permissions());
    for (Path file : input.files()) {
      permissions.retainAll(Files.getPosixFilePermissions(file));
    }
    PosixFileAttributeView view = Files.getFileAttributeView(output, PosixFileAttributeView.class);
    try {
      view.setGroup(source.group());
    } catch (FileSystemException e) {
      // The members of the output's group were "others" to the source.
      String bits = PosixFilePermissions.toString(permissions);
      permissions =
          PosixFilePermissions.fromString(bits.substring(0, 3) + bits.substring(6).repeat(2));
    }
    view.setPermissions(permissions);
    try {
      view.setOwner(source.owner());
    } catch (FileSystemException ignored) {
      // Only the superuser may give a file away.
    }
  }

  public static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
