package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The text of a regular file: from several threads for as long as that goes well, and then from
 * one. A skip decodes none of the members that it passes whole.
 */
final class FileText implements TextSource, AutoCloseable {
  private final Input in;
  private final RandomBytes file;
  private final ParallelMembers parallel;
  private ByteBuffer decoded = ByteBuffer.allocate(0);
  private @Nullable Lz78Text serial;
  private @Nullable MemberIndex index;

  FileText(Input in, RandomBytes file) throws IOException {
    this.in = in;
    this.file = file;
    parallel = new ParallelMembers(file, in, true);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (!decoded.hasRemaining()) {
      ByteBuffer next = serial == null ? parallel.next() : null;
      if (next == null) {
        return serial().read(target, offset, length);
      }
      decoded = next;
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(target, offset, count);
    return count;
  }

  /** Whoever skips may want little of what follows, so nothing is decoded ahead from then on. */
  @Override
  public long skip(long count) throws IOException {
    int held = (int) Math.min(count, decoded.remaining());
    decoded.position(decoded.position() + held);
    if (decoded.hasRemaining()) {
      return held;
    }
    Lz78Text text = serial();
    long start = text.decoder.position();
    long target = start + Math.min(count - held, Long.MAX_VALUE - start);
    Boundary reached = text.decoder.parser.boundary();
    if (index == null || index.passed().offset() < reached.offset()) {
      index = new MemberIndex(file, in, reached);
    }
    while (target > start && index.passBefore(target)) {
      reached = index.passed();
    }
    if (reached.offset() > text.decoder.parser.boundary().offset()) {
      text.close();
      text = startAt(reached);
    }
    text.skip(target - text.decoder.position());
    return held + text.decoder.position() - start;
  }

  @Override
  public void close() {
    parallel.close();
    if (serial != null) {
      serial.close();
    }
  }

  private Lz78Text serial() throws IOException {
    if (serial != null) {
      return serial;
    }
    decoded = ByteBuffer.allocate(0);
    parallel.close();
    return startAt(parallel.done());
  }

  private Lz78Text startAt(Boundary start) throws IOException {
    serial = new Lz78Text(in, file, start);
    if (in.options().threads() > 1) {
      serial.runAhead();
    }
    return serial;
  }
}
