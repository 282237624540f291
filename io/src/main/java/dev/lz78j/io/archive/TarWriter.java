package dev.lz78j.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.Owner;
import java.io.IOException;
import java.io.OutputStream;
import java.time.DateTimeException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipEncoding;

/** Writes ustar, with pax records for long or non-ASCII names, large numbers and fine times. */
final class TarWriter implements ArchiveWriter {
  private final OutputStream out;
  private final TarArchiveOutputStream tar;

  /** Writes to {@code out}, a record at a time. */
  public TarWriter(OutputStream out) {
    this.out = out;
    tar = new TarArchiveOutputStream(out, UTF_8.name());
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
    tar.setAddPaxHeadersForNonAsciiNames(true);
  }

  @Override
  public void add(Entry entry, Body body) throws IOException {
    try {
      tar.putArchiveEntry(headerOf(entry, body.size()));
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      throw new UnsupportedFeatureException("tar", "a number out of range", tar.getBytesWritten());
    }
    body.contents().transferTo(tar);
    tar.closeArchiveEntry();
  }

  @Override
  public void finish() throws IOException {
    tar.finish();
    out.flush(); // The library does not pass a flush on.
  }

  private static TarArchiveEntry headerOf(Entry entry, long size) {
    Attributes attributes = entry.attributes();
    TarArchiveEntry header = new Header(entry);
    header.setSize(size);
    header.setLinkName(entry.target());
    header.setMode(attributes.permissions());
    header.setLastModifiedTime(attributes.modified());
    header.setLastAccessTime(attributes.accessed());
    header.setDevMajor(attributes.deviceMajor());
    header.setDevMinor(attributes.deviceMinor());
    Owner owner = attributes.owner();
    if (owner != null) {
      header.setUserId(owner.userId());
      header.setGroupId(owner.groupId());
      header.setNames(stub(owner.user()), stub(owner.group()));
    }
    attributes.extended().forEach(header::addPaxHeader);
    return header;
  }

  private static String stub(String name) {
    return name.substring(0, Math.min(name.length(), TarArchiveEntry.NAMELEN));
  }

  /** Shortens names for the fixed fields itself, because the library takes quadratic time to. */
  private static final class Header extends TarArchiveEntry {
    Header(Entry entry) {
      super(entry.name(), entry.kind().flag, true);
    }

    @Override
    public void writeEntryHeader(byte[] record, ZipEncoding encoding, boolean starMode)
        throws IOException {
      String name = getName();
      setName(stub(name));
      setLinkName(stub(getLinkName()));
      super.writeEntryHeader(record, encoding, starMode);
      setName(name);
    }
  }
}
