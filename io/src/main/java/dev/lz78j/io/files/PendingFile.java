package dev.lz78j.io.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written under a temporary name beside its own, and takes its own only when it is
 * whole. Closing it without {@link #commit} leaves nothing behind.
 */
public final class PendingFile implements Closeable {
  private static final String PREFIX = ".lz78-";
  private static final String SUFFIX = ".tmp";

  private final Path target;
  private final boolean replace;
  private final Path temporary;
  private final FileChannel channel;

  /**
   * Starts the file, which has {@code attributes} from its first moment. Unless {@code replace} is
   * set, {@code target} must not exist.
   */
  public PendingFile(Path target, boolean replace, FileAttribute<?>... attributes)
      throws IOException {
    if (!replace && Files.exists(target, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target.toString());
    }
    this.target = target;
    this.replace = replace;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(PREFIX + unique + SUFFIX);
    try {
      channel = FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), attributes);
    } catch (FileSystemException e) {
      throw naming(target, e);
    }
  }

  /** Returns whether {@code file} has the kind of name that a file has while it is pending. */
  public static boolean isTemporary(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith(PREFIX) && name.endsWith(SUFFIX);
  }

  /** Returns where the file is until {@link #commit}. */
  public Path temporary() {
    return temporary;
  }

  /** Returns the stream to write to. It has no buffer, and is closed with this file. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Waits until what was written is on the storage device. */
  public void sync() throws IOException {
    channel.force(true);
  }

  /** Gives the file its own name. */
  public void commit() throws IOException {
    channel.close();
    try {
      if (replace) {
        Files.move(temporary, target, ATOMIC_MOVE, REPLACE_EXISTING);
      } else {
        Files.move(temporary, target);
      }
    } catch (FileSystemException e) {
      throw naming(target, e);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(temporary);
    }
  }

  /** Returns the same failure for {@code target}, since the caller knows of no temporary file. */
  private static FileSystemException naming(Path target, FileSystemException failure) {
    String name = target.toString();
    if (failure instanceof NoSuchFileException) {
      return new NoSuchFileException(name, null, failure.getReason());
    } else if (failure instanceof AccessDeniedException) {
      return new AccessDeniedException(name, null, failure.getReason());
    } else if (failure instanceof FileAlreadyExistsException) {
      return new FileAlreadyExistsException(name, null, failure.getReason());
    }
    return new FileSystemException(name, null, failure.getReason());
  }
}
