package dev.lz78j.io.archive.tar;

import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.Owner;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.files.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes ustar, with pax records for long or non-ASCII names, large numbers and fine times. */
public final class TarWriter implements ArchiveWriter {
  private static final Owner ROOT = new Owner(0, 0, "", "");

  private final OutputStream out;

  /** Writes to {@code out}, a record at a time. */
  public TarWriter(OutputStream out) {
    this.out = out;
  }

  @Override
  public void add(Entry entry, Spool body) throws IOException {
    NewHeader header = new NewHeader(entry, body.size());
    if (!header.pax.isEmpty()) {
      writePax(PaxRecords.format(header.pax));
    }
    header.record.writeTo(out);
    body.contents().transferTo(out);
    pad(body.size());
  }

  @Override
  public void finish() throws IOException {
    out.write(new byte[2 * TarRecord.SIZE]);
  }

  private void writePax(byte[] records) throws IOException {
    TarRecord record = newRecord('x', 0644);
    record.set(TarField.NAME, "././@PaxHeader");
    record.set(TarField.USER_ID, 0);
    record.set(TarField.GROUP_ID, 0);
    record.set(TarField.SIZE, records.length);
    record.set(TarField.MODIFIED, 0);
    record.writeTo(out);
    out.write(records);
    pad(records.length);
  }

  private void pad(long size) throws IOException {
    out.write(new byte[TarRecord.padding(size)]);
  }

  private static TarRecord newRecord(char type, int permissions) {
    TarRecord record = new TarRecord();
    record.set(TarField.TYPE, String.valueOf(type));
    record.set(TarField.MAGIC, TarRecord.USTAR);
    record.set(TarField.MODE, permissions);
    return record;
  }

  /** A header record, and the pax records for what does not fit in it. */
  private static final class NewHeader {
    final TarRecord record;
    final Map<String, String> pax = new LinkedHashMap<>();

    NewHeader(Entry entry, long size) {
      Attributes attributes = entry.attributes();
      Owner owner = attributes.owner() != null ? attributes.owner() : ROOT;
      record = newRecord(entry.kind().flag, attributes.permissions());
      set(TarField.NAME, "path", entry.name());
      set(TarField.TARGET, "linkpath", entry.target());
      set(TarField.USER, "uname", owner.user());
      set(TarField.GROUP, "gname", owner.group());
      set(TarField.SIZE, "size", size);
      set(TarField.USER_ID, "uid", owner.userId());
      set(TarField.GROUP_ID, "gid", owner.groupId());
      record.set(TarField.DEVICE_MAJOR, Integer.toUnsignedLong(attributes.deviceMajor()));
      record.set(TarField.DEVICE_MINOR, Integer.toUnsignedLong(attributes.deviceMinor()));
      Instant modified = attributes.modified().toInstant();
      set(TarField.MODIFIED, "mtime", modified.getEpochSecond());
      if (modified.getNano() != 0) {
        pax.put("mtime", PaxRecords.formatTime(attributes.modified()));
      }
      if (attributes.accessed() != null) {
        pax.put("atime", PaxRecords.formatTime(attributes.accessed()));
      }
      pax.putAll(attributes.extended());
    }

    /** Bytes that are not UTF-8 are best left in the field, which claims no encoding. */
    private void set(TarField field, String key, String text) {
      record.set(field, text);
      int length = Names.encode(text).length;
      boolean isUtf8 = Names.isUtf8(text);
      if (length >= field.length || (isUtf8 && length != text.length())) {
        if (!isUtf8) {
          pax.put("hdrcharset", "BINARY");
        }
        pax.put(key, text);
      }
    }

    private void set(TarField field, String key, long number) {
      record.set(field, field.holds(number) ? number : 0);
      if (!field.holds(number)) {
        pax.put(key, Long.toString(number));
      }
    }
  }
}
