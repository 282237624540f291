package dev.lz78j.io.archive.tar;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Entry.FileKind;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.format.BulkStream;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a tar as it streams: V7, ustar, GNU or pax. Sparse files come with their holes filled. */
public final class TarReader implements ArchiveReader {
  static final String CONTINUED = "a file that continues from another volume";

  private final Map<String, String> globalRecords = new HashMap<>();
  private final Spool rest = new Spool();

  /** What the headers and the map of the current entry take. */
  private final MemoryBudget memory;

  private Input in;
  private @Nullable String name;
  private @Nullable FileBytes content;

  /** Reads {@code in}, and leaves it open. */
  public TarReader(Input in) {
    this.in = in;
    in.setFormat("tar");
    memory = in.memory().account("the header of an entry");
  }

  /** Returns whether the input begins with a sound header or the end mark. Consumes nothing. */
  public static boolean matches(Input in) throws IOException {
    TarRecord first = TarRecord.peek(in);
    return in.request(TarRecord.SIZE) && (first.isZeros() || first.isHeader());
  }

  @Override
  public @Nullable Entry next() throws IOException {
    in.skip(bytesToNextHeader());
    content = null;
    name = null;
    memory.close();
    TarHeader header = new TarHeaders(in, globalRecords, memory).next();
    if (header == null) {
      // The checksum of a compressed tar comes after all of its text.
      in.asStream().transferTo(OutputStream.nullOutputStream());
      return null;
    }
    name = header.name();
    FileKind kind = kindOf(header);
    if (kind == FileKind.FILE || header.record.type() == 'D') {
      content = new FileBytes(SparseMap.read(header, in, memory));
    }
    boolean isLink = kind == FileKind.HARD_LINK || kind == FileKind.SYMBOLIC_LINK;
    return new Entry(header.name(), kind, isLink ? header.target() : "", header.attributes());
  }

  @Override
  public @Nullable String currentName() {
    return name;
  }

  @Override
  public long size() {
    return Objects.requireNonNull(content).map.fileSize();
  }

  @Override
  public InputStream content() {
    return Objects.requireNonNull(content);
  }

  /** A stream cannot be read twice, so the rest of it is moved to a spool. */
  @Override
  public void listNames(NameSink sink) throws IOException {
    String current = name;
    long offset = in.offset();
    long toNextHeader = bytesToNextHeader();
    name = null; // A fault further on is not this entry's.
    in.asStream().transferTo(rest);
    name = current;
    Job quiet = in.job().part(options -> options.withWarningListener(warning -> {}));
    Input ahead = new Input(rest.contents(), null, quiet);
    if (toNextHeader <= rest.size()) {
      ahead.skip(toNextHeader);
      readNames(ahead, sink);
    }
    in = new Input(rest.contents(), null, in.job());
    in.setFormat("tar");
    in.startAt(offset);
  }

  /** Lists the files and hard links of a tar as far as it is sound. Reading it finds the fault. */
  public static void readNames(Input tar, NameSink sink) throws IOException {
    try (TarReader reader = new TarReader(tar)) {
      for (Entry entry; (entry = reader.next()) != null; ) {
        if (entry.kind() == FileKind.FILE || entry.kind() == FileKind.HARD_LINK) {
          sink.accept(entry.name());
        }
      }
    } catch (CorruptInputException | UnsupportedFeatureException e) {
      return;
    }
  }

  @Override
  public void close() throws IOException {
    memory.close();
    rest.close();
  }

  private long bytesToNextHeader() {
    return content == null
        ? 0
        : content.end - in.offset() + TarRecord.padding(content.map.storedSize());
  }

  private FileKind kindOf(TarHeader header) throws IOException {
    char type = header.record.type();
    return switch (type) {
      case '0', '\0', '7', 'S' -> fileOrDirectory(header);
      case '1' -> hasData(header) ? asFile("a hard link with data of its own") : FileKind.HARD_LINK;
      case '2' -> FileKind.SYMBOLIC_LINK;
      case '3' -> FileKind.CHARACTER_DEVICE;
      case '4' -> FileKind.BLOCK_DEVICE;
      case '5', 'D' -> FileKind.DIRECTORY; // An incremental dump lists the files in a D.
      case '6' -> FileKind.FIFO;
      case 'M' -> throw in.unsupported(CONTINUED);
      default -> {
        String label = type > ' ' && type <= '~' ? "'" + type + "'" : Integer.toString(type);
        yield fileOrDirectory(header) == FileKind.FILE
            ? asFile("an entry of the unknown type " + label)
            : FileKind.DIRECTORY;
      }
    };
  }

  /** Before ustar, a slash at the end was all that marked a directory. */
  private FileKind fileOrDirectory(TarHeader header) throws IOException {
    if (!header.name().endsWith("/")) {
      return FileKind.FILE;
    }
    if (hasData(header)) {
      throw in.corrupt("a directory has content");
    }
    return FileKind.DIRECTORY;
  }

  /** Old tars state the size of a link's file and store nothing. Pax may store the file again. */
  private boolean hasData(TarHeader header) throws IOException {
    if (header.size() == 0) {
      return false;
    }
    TarRecord next = TarRecord.peek(in);
    return !next.isHeader() && (!next.isZeros() || (header.pax("size") != null && !in.atEnd()));
  }

  private FileKind asFile(String what) {
    in.warn(name + ": " + what + "; stored as a regular file");
    return FileKind.FILE;
  }

  /** The bytes of one file, with its holes filled. */
  private final class FileBytes extends BulkStream {
    final SparseMap map;

    /** The offset in the tar after the last stored byte. */
    final long end;

    private long position;
    private int region;

    FileBytes(SparseMap map) throws IOException {
      this.map = map;
      if (map.storedSize() > Long.MAX_VALUE - in.offset() - TarRecord.SIZE) {
        throw in.truncated();
      }
      end = in.offset() + map.storedSize();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (position == map.fileSize()) {
        return -1;
      }
      while (region < map.regions() && map.end(region) <= position) {
        region++;
      }
      long holeEnd = region < map.regions() ? map.start(region) : map.fileSize();
      int count;
      if (position < holeEnd) {
        count = (int) Math.min(length, holeEnd - position);
        Arrays.fill(target, offset, offset + count, (byte) 0);
      } else {
        count = (int) Math.min(length, map.end(region) - position);
        in.readFully(target, offset, count);
      }
      position += count;
      return count;
    }
  }
}
