package dev.lz78j.io.format.lz78;

import dev.lz78j.io.Options;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file from the first member that starts in a range of its bytes. It goes on past the
 * members of that range, so that a reader can finish its last record, and tells where they end.
 */
public final class SplitText implements AutoCloseable {
  /** A file of the host's. */
  public interface HostFile {
    /** Reads from 1 to {@code length} bytes at {@code position}, or returns -1 from the end on. */
    int read(long position, byte[] target, int offset, int length) throws IOException;
  }

  private final long end;
  private final Input in;
  private final @Nullable Lz78Text text;

  /** Looks for a member in [start, end) of a file. Without one, the text is empty. */
  public SplitText(HostFile host, long start, long end, Options options) throws IOException {
    this.end = end;
    RandomBytes file = host::read;
    in = new Input(file.stream(0, Long.MAX_VALUE), null, Job.of(options));
    in.setFormat(Lz78Format.NAME);
    long first = start == 0 ? 0 : new MemberSearch(file, in).firstStart(start, end);
    text = first < 0 ? null : new Lz78Text(in, file, Boundary.foundAt(first));
  }

  /** Reads from 1 to {@code length} bytes of one member, or returns -1 at the end of the file. */
  public int read(byte[] target, int offset, int length) throws IOException {
    return text == null ? -1 : text.read(target, offset, length);
  }

  /** Returns whether the last read came from a member that starts behind the range. */
  public boolean isPastRange() {
    return text != null && text.decoder.parser.memberOffset() >= Math.max(1, end);
  }

  /** Returns how far the file has been read. */
  public long offset() {
    return in.offset();
  }

  @Override
  public void close() {
    in.job().close();
  }
}
