package dev.lz78j.io.archive.tar;

import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Entry.Kind;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Reads a tar as it streams: V7, ustar, GNU or pax. Sparse files come with their holes filled. */
public final class TarReader implements ArchiveReader {
  static final String CONTINUED = "a file that continues from another volume";

  private final Input in;
  private final DoubleSupplier fractionRead;
  private final TarHeaders headers;
  private @Nullable String name;
  private @Nullable TarContent content;

  /** Reads {@code in}, which may be the text of a file whose progress is {@code fractionRead}. */
  public TarReader(Input in, DoubleSupplier fractionRead) {
    this.in = in;
    this.fractionRead = fractionRead;
    in.setFormat("tar");
    headers = new TarHeaders(in);
  }

  /** Returns whether the input begins with a sound header or the end mark. Consumes nothing. */
  public static boolean matches(Input in) throws IOException {
    TarRecord first = TarRecord.peek(in);
    return in.request(TarRecord.SIZE) && (first.isZeros() || first.isHeader());
  }

  @Override
  public @Nullable Entry next() throws IOException {
    if (content != null) {
      content.skipRest();
      content = null;
    }
    name = null;
    TarHeader header = headers.next();
    if (header == null) {
      // The checksum of a compressed tar comes after all of its text.
      in.asStream().transferTo(OutputStream.nullOutputStream());
      return null;
    }
    name = header.name();
    Kind kind = kindOf(header);
    if (kind == Kind.FILE || header.record.type() == 'D') {
      content = new TarContent(header, in);
    }
    boolean isLink = kind == Kind.HARD_LINK || kind == Kind.SYMBOLIC_LINK;
    return new Entry(header.name(), kind, isLink ? header.target() : "", header.attributes());
  }

  @Override
  public @Nullable String currentName() {
    return name;
  }

  @Override
  public long size() {
    return Objects.requireNonNull(content).size();
  }

  @Override
  public InputStream content() {
    return Objects.requireNonNull(content);
  }

  @Override
  public double fractionRead() {
    return fractionRead.getAsDouble();
  }

  private Kind kindOf(TarHeader header) throws IOException {
    char type = header.record.type();
    return switch (type) {
      case '0', '\0', '7', 'S' -> fileOrDirectory(header);
      case '1' -> hasData(header) ? asFile("a hard link with data of its own") : Kind.HARD_LINK;
      case '2' -> Kind.SYMBOLIC_LINK;
      case '3' -> Kind.CHARACTER_DEVICE;
      case '4' -> Kind.BLOCK_DEVICE;
      case '5', 'D' -> Kind.DIRECTORY; // An incremental dump lists the files in a D.
      case '6' -> Kind.FIFO;
      case 'M' -> throw in.unsupported(CONTINUED);
      default -> {
        String label = type > ' ' && type <= '~' ? "'" + type + "'" : Integer.toString(type);
        yield fileOrDirectory(header) == Kind.FILE
            ? asFile("an entry of the unknown type " + label)
            : Kind.DIRECTORY;
      }
    };
  }

  /** Before ustar, a slash at the end was all that marked a directory. */
  private Kind fileOrDirectory(TarHeader header) throws IOException {
    if (!header.name().endsWith("/")) {
      return Kind.FILE;
    }
    if (hasData(header)) {
      throw in.corrupt("a directory has content");
    }
    return Kind.DIRECTORY;
  }

  /** Old tars state the size of a link's file and store nothing. Pax may store the file again. */
  private boolean hasData(TarHeader header) throws IOException {
    if (header.size() == 0) {
      return false;
    }
    TarRecord next = TarRecord.peek(in);
    return !next.isHeader() && (!next.isZeros() || (header.pax("size") != null && !in.atEnd()));
  }

  private Kind asFile(String what) {
    in.options().warningListener().accept(name + ": " + what + "; stored as a regular file");
    return Kind.FILE;
  }
}
