package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The text of a regular file: from several threads for as long as that goes well, and then from
 * one. A skip decodes none of the members that it passes whole.
 */
final class FileText implements TextSource, AutoCloseable {
  private final Input in;
  private final RandomBytes file;
  private final ParallelMembers parallel;
  private @Nullable Lz78Text serial;
  private @Nullable MemberIndex index;

  FileText(Input in, RandomBytes file) throws IOException {
    this.in = in;
    this.file = file;
    parallel = new ParallelMembers(file, in, true);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = serial == null ? parallel.read(target, offset, length) : -1;
    return count < 0 ? serial().read(target, offset, length) : count;
  }

  /**
   * Whoever skips may want little of what follows, so no members are decoded ahead from then on.
   */
  @Override
  public long skip(long count) throws IOException {
    Lz78Text text = serial();
    long start = text.decoder.position();
    long target = start + Math.min(count, Long.MAX_VALUE - start);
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
    return text.decoder.position() - start;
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
    parallel.close();
    Lz78Text text = startAt(parallel.done());
    // Reading the bytes again, unlike a skip, keeps all later checks and warnings as they were.
    TextSource again = (target, offset, length) -> text.read(target, offset, length);
    again.skip(parallel.position());
    return text;
  }

  private Lz78Text startAt(Boundary start) throws IOException {
    serial = new Lz78Text(in, file, start);
    if (in.options().threads() > 1) {
      serial.runAhead();
    }
    return serial;
  }
}
