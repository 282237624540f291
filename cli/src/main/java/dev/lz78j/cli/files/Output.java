package dev.lz78j.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.files.PendingFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where bytes go: standard output, a device or pipe, or a file that appears on {@link #commit}. It
 * has no buffer. Its failures name it, so that a full disk is not blamed on the input.
 */
public final class Output extends OutputStream {
  private final String name;
  private final OutputStream sink;
  private final Closeable resource;
  private final @Nullable PendingFile pending;

  private Output(
      String name, OutputStream sink, Closeable resource, @Nullable PendingFile pending) {
    this.name = name;
    this.sink = sink;
    this.resource = resource;
    this.pending = pending;
  }

  /** Returns standard output, which stays open. */
  public static Output standard(StandardStreams streams) {
    return new Output("stdout", streams.out(), () -> {}, null);
  }

  /** Opens what {@code -o} names. A device or a pipe is written in place, and a link followed. */
  public static Output named(Path target, boolean replace, boolean isPrivate) throws IOException {
    FileNames.requireDecoded(FileNames.nameOf(target));
    if (!Files.exists(target) || Files.isDirectory(target)) {
      return file(target, replace, isPrivate);
    } else if (Files.isRegularFile(target)) {
      return file(Files.isSymbolicLink(target) ? target.toRealPath() : target, replace, isPrivate);
    }
    OutputStream device = Files.newOutputStream(target, WRITE);
    return new Output(target.toString(), device, device, null);
  }

  /** Starts a file. If it {@code isPrivate}, only its owner can read it. */
  public static Output file(Path target, boolean replace, boolean isPrivate) throws IOException {
    String name = target.toString();
    if (Files.isDirectory(target)) {
      throw new FileSystemException(name, null, "is a directory; name a file with -o");
    } else if (Files.exists(target, NOFOLLOW_LINKS)
        && !Files.isRegularFile(target)
        && !Files.isSymbolicLink(target)) {
      throw new FileSystemException(name, null, "is not a regular file; name it with -o");
    }
    try {
      PendingFile file =
          TemporaryFiles.create(target, replace, Metadata.initial(target, isPrivate));
      return new Output(name, file.stream(), () -> TemporaryFiles.close(file), file);
    } catch (IOException e) {
      throw blame(name, e);
    }
  }

  /** Returns the file that is being written, or null if the bytes go straight to their place. */
  public @Nullable Path temporary() {
    return pending == null ? null : pending.temporary();
  }

  public void print(String text) throws IOException {
    write(text.getBytes(UTF_8));
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      sink.write(bytes, offset, length);
    } catch (IOException e) {
      throw isClosedPipe(e) ? new ClosedPipeException() : blame(name, e);
    }
  }

  /** Waits until a file's bytes are on the storage device. */
  public void sync() throws IOException {
    try {
      Objects.requireNonNull(pending).sync();
    } catch (IOException e) {
      throw blame(name, e);
    }
  }

  /** Gives a file its name. */
  public void commit() throws IOException {
    try {
      if (pending != null) {
        pending.commit();
      }
    } catch (IOException e) {
      throw blame(name, e);
    }
  }

  /** Removes a file that was not committed. */
  @Override
  public void close() throws IOException {
    resource.close();
  }

  private static IOException blame(String name, IOException failure) {
    return failure instanceof FileAlreadyExistsException
        ? failure
        : new FileSystemException(name, null, "cannot write: " + Diagnosis.cause(failure));
  }

  /** Java gives EPIPE only as a message in the user's language, so provoke one to compare. */
  private static boolean isClosedPipe(IOException failure) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (Pipe.SinkChannel unread = pipe.sink()) {
      unread.write(ByteBuffer.allocate(1));
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), failure.getMessage());
    }
  }

  /** The reader of the output has gone, as {@code head} does. That is not worth a message. */
  public static final class ClosedPipeException extends IOException {
    private static final long serialVersionUID = 1;
  }
}
