package dev.lz78j.io.archive;

import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.Kind;
import dev.lz78j.io.archive.Entry.Owner;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.jspecify.annotations.Nullable;

/** Reads a tar as it streams: V7, ustar, GNU or pax. Sparse files come with their holes filled. */
final class TarReader implements ArchiveReader {
  private static final char UNDECODABLE = 0xfffd;

  private final Input in;
  private final DoubleSupplier fractionRead;
  private final Guard guard;
  private final StrictTarStream tar;
  private @Nullable String name;

  /** Reads {@code in}, which may be the text of a file whose progress is {@code fractionRead}. */
  public TarReader(Input in, DoubleSupplier fractionRead) {
    this.in = in;
    this.fractionRead = fractionRead;
    in.setFormat("tar");
    guard = new Guard("tar", in::offset);
    tar = new StrictTarStream(in, guard);
  }

  /** Returns whether the input begins like a tar. Consumes nothing. */
  public static boolean matches(Input in) throws IOException {
    return StrictTarStream.matches(in);
  }

  @Override
  public @Nullable Entry next() throws IOException {
    name = null;
    TarArchiveEntry header = guard.call(() -> Optional.ofNullable(tar.getNextEntry())).orElse(null);
    if (header == null) {
      Members.skipTrailingBytes(in);
      // The checksum of a compressed tar comes after all of its text.
      in.asStream().transferTo(OutputStream.nullOutputStream());
      return null;
    }
    name = header.getName();
    Owner owner =
        new Owner(
            unsigned(header.getLongUserId()),
            unsigned(header.getLongGroupId()),
            header.getUserName(),
            header.getGroupName());
    Attributes attributes =
        new Attributes(
            header.getMode() & Attributes.PERMISSION_BITS,
            header.getLastModifiedTime(),
            header.getLastAccessTime(),
            owner,
            header.getDevMajor(),
            header.getDevMinor(),
            extendedRecords(header));
    return new Entry(name, kindOf(header), header.getLinkName(), attributes);
  }

  @Override
  public @Nullable String currentName() {
    return name;
  }

  @Override
  public long size() {
    return tar.getCurrentEntry().getRealSize();
  }

  @Override
  public InputStream content() {
    return new Guard.BulkStream() {
      private long left = size();

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = guard.call(() -> tar.read(target, offset, length));
        if (count < 0 && left > 0) {
          throw in.corrupt("the entry is shorter than its header says");
        }
        left -= Math.max(0, count);
        return count;
      }
    };
  }

  @Override
  public double fractionRead() {
    return fractionRead.getAsDouble();
  }

  /** The library narrows the numbers of a GNU header to an int. */
  private static long unsigned(long id) {
    return id < 0 ? Integer.toUnsignedLong((int) id) : id;
  }

  private Kind kindOf(TarArchiveEntry header) throws IOException {
    byte flag = header.getLinkFlag();
    if (header.isStarSparse()) {
      throw in.unsupported("a sparse file in the format of star");
    } else if (flag == TarConstants.LF_NORMAL
        || flag == TarConstants.LF_OLDNORM
        || flag == TarConstants.LF_CONTIG
        || flag == TarConstants.LF_GNUTYPE_SPARSE) {
      return header.isDirectory() ? Kind.DIRECTORY : Kind.FILE;
    }
    for (Kind kind : Kind.values()) {
      if (kind.flag == flag) {
        return kind;
      }
    }
    throw in.unsupported("an entry of type " + (flag > ' ' ? "'" + (char) flag + "'" : flag));
  }

  /** Returns the pax records that are still true of the entry once it is rewritten. */
  private Map<String, String> extendedRecords(TarArchiveEntry header) {
    Map<String, String> records = new TreeMap<>();
    header
        .getExtraPaxHeaders()
        .forEach(
            (key, value) -> {
              if (value.indexOf(UNDECODABLE) >= 0) {
                in.options().warningListener().accept(name + ": dropped the binary record " + key);
              } else if (!key.startsWith("GNU.sparse.") && !key.equals("hdrcharset")) {
                records.put(key, value);
              }
            });
    return records;
  }
}
