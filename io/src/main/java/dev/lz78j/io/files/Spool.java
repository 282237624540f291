package dev.lz78j.io.files;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.lz78j.codec.support.Interrupts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Keeps bytes to be read back: in memory while they are few, then in a temporary file. */
public final class Spool extends OutputStream {
  private static final int MAX_IN_MEMORY = 4 << 20;

  private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private long size;

  /** Creates an empty spool. */
  public Spool() {}

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Interrupts.check();
    if (length > MAX_IN_MEMORY - recent.size()) {
      Channels.newOutputStream(spill()).write(bytes, offset, length);
    } else {
      recent.write(bytes, offset, length);
    }
    size += length;
  }

  /** Returns the number of bytes written. */
  public long size() {
    return size;
  }

  /** Ends the writing, and reads from the first byte. An earlier stream is then of no use. */
  public InputStream contents() throws IOException {
    return file == null
        ? new ByteArrayInputStream(recent.toByteArray())
        : Channels.newInputStream(spill().position(0));
  }

  /** Moves the bytes so far to the file and returns it. A write goes to the file's position. */
  public FileChannel channel() throws IOException {
    return spill();
  }

  /** Deletes the temporary file, if there is one. */
  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private FileChannel spill() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(Files.createTempFile("lz78j", ".spool"), READ, WRITE, DELETE_ON_CLOSE);
    }
    recent.writeTo(Channels.newOutputStream(file));
    recent.reset();
    return file;
  }
}
