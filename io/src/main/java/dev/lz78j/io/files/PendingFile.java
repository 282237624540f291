package dev.lz78j.io.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written under a temporary name beside its own, and takes its own only when it is
 * whole. Closing it without {@link #commit} leaves nothing behind.
 */
public final class PendingFile implements Closeable {
  private final Path target;
  private final boolean replace;
  private final Path temporary;
  private final FileChannel channel;

  /** Starts the file. Unless {@code replace} is set, {@code target} must not exist. */
  public PendingFile(Path target, boolean replace) throws IOException {
    if (!replace && Files.exists(target, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target.toString());
    }
    this.target = target;
    this.replace = replace;
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    temporary = target.resolveSibling(".lz78-" + unique + ".tmp");
    channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
  }

  /** Returns the stream to write to. It has no buffer, and is closed with this file. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Gives the file its own name. */
  public void commit() throws IOException {
    channel.close();
    if (replace) {
      Files.move(temporary, target, ATOMIC_MOVE);
    } else {
      Files.move(temporary, target);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(temporary);
    }
  }
}
