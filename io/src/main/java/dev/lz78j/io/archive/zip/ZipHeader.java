package dev.lz78j.io.archive.zip;

import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.FileKind;
import dev.lz78j.io.archive.Expected;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.archive.zip.ZipExtras.Time;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/** What the central directory of a zip says of one entry. */
final class ZipHeader {
  static final int SIGNATURE = 0x02014b50;

  private static final int SIZE = 46;
  private static final long IN_ZIP64 = 0xffffffffL;
  private static final int MADE_ON_DOS = 0;
  private static final int MADE_ON_UNIX = 3;
  private static final int MADE_ON_MAC = 19;
  private static final int DOS_READ_ONLY = 0x01;
  private static final int DOS_DIRECTORY = 0x10;
  private static final int TYPE_BITS = 0170000;
  static final Charset DOS = Charset.forName("IBM437");

  final byte[] rawName;
  final String name;
  final boolean hasUnicodeName;
  final long size;
  final long storedSize;

  /** Where the local header is in the file. */
  final long offset;

  private final ByteBuffer fields;
  private final ZipExtras extras;
  private final String comment;

  /** Consumes a header, whose offset is short by {@code shift}. */
  ZipHeader(Input in, long shift) throws IOException {
    fields = ByteBuffer.wrap(read(in, SIZE)).order(ByteOrder.LITTLE_ENDIAN);
    rawName = read(in, fields.getChar(28));
    extras = new ZipExtras(read(in, fields.getChar(30)));
    comment = decode(read(in, fields.getChar(32)));
    ByteBuffer zip64 = extras.zip64();
    long statedSize = number(24, zip64);
    long statedStoredSize = number(20, zip64);
    offset = number(42, zip64) + shift;
    String text = extras.unicodeName(rawName).orElseGet(() -> Names.decode(rawName));
    hasUnicodeName = Names.isUtf8(text);
    text = hasUnicodeName ? text : decode(rawName);
    name = Names.beforeNul(system() == MADE_ON_DOS ? text.replace('\\', '/') : text);
    // Some writers state the size that a directory has on disk, and store nothing.
    boolean isBare = isMarkedDirectory() && (statedStoredSize == 0 || fields.getInt(16) == 0);
    size = isBare ? 0 : statedSize;
    storedSize = isBare ? 0 : statedStoredSize;
  }

  boolean isEncrypted() {
    return (fields.getChar(8) & 1) != 0;
  }

  int method() {
    return fields.getChar(10);
  }

  Expected expected() {
    return new Expected(size, isMarkedDirectory() && size == 0 ? 0 : fields.getInt(16), offset);
  }

  FileKind kind() {
    int type = unixMode() & TYPE_BITS;
    if (name.endsWith("/") || (isMarkedDirectory() && size == 0)) {
      return FileKind.DIRECTORY;
    }
    // What zip reads from a pipe has the mode of that pipe, and is a file all the same.
    for (FileKind kind : FileKind.values()) {
      if (kind.typeBits == type && (kind == FileKind.SYMBOLIC_LINK || size == 0)) {
        return kind;
      }
    }
    return FileKind.FILE;
  }

  /** Returns the attributes, of which the {@code local} header may know more. */
  Attributes attributes(ZipExtras local) {
    int usual = kind() == FileKind.DIRECTORY ? 0755 : 0644;
    if ((fields.get(38) & DOS_READ_ONLY) != 0) {
      usual &= 0555;
    }
    return new Attributes(
        (unixMode() == 0 ? usual : unixMode()) & Attributes.PERMISSION_BITS,
        time(Time.MODIFIED, local).orElseGet(this::dosTime),
        time(Time.ACCESSED, local).orElse(null),
        local.owner().or(extras::owner).or(local::oldOwner).orElse(null),
        0,
        0,
        comment.isEmpty() ? Map.of() : Map.of(Attributes.COMMENT, comment));
  }

  private boolean isMarkedDirectory() {
    int type = unixMode() & TYPE_BITS;
    return name.endsWith("/")
        || type == FileKind.DIRECTORY.typeBits
        || (type == 0 && (fields.get(38) & DOS_DIRECTORY) != 0);
  }

  private int system() {
    return fields.get(5);
  }

  private int unixMode() {
    return system() == MADE_ON_UNIX || system() == MADE_ON_MAC ? fields.getChar(40) : 0;
  }

  private Optional<FileTime> time(Time time, ZipExtras local) {
    boolean isLate = dosYear() >= 2038;
    return extras
        .time(time, isLate)
        .or(() -> local.time(time, isLate))
        .or(() -> extras.oldTime(time, isLate))
        .or(() -> local.oldTime(time, isLate));
  }

  private int dosYear() {
    return 1980 + (fields.getChar(14) >> 9);
  }

  /** The time is local, in steps of two seconds. A part that is out of range carries over. */
  private FileTime dosTime() {
    int time = fields.getChar(12);
    int date = fields.getChar(14);
    LocalDateTime local =
        LocalDateTime.of(dosYear(), 1, 1, 0, 0)
            .plusMonths((date >> 5 & 15) - 1L)
            .plusDays((date & 31) - 1L)
            .plusSeconds(3600L * (time >> 11) + 60L * (time >> 5 & 63) + 2L * (time & 31));
    return FileTime.from(local.atZone(ZoneId.systemDefault()).toInstant());
  }

  private long number(int at, ByteBuffer zip64) {
    long narrow = Integer.toUnsignedLong(fields.getInt(at));
    return narrow == IN_ZIP64 && zip64.remaining() >= Long.BYTES ? zip64.getLong() : narrow;
  }

  private static String decode(byte[] bytes) {
    String text = Names.decode(bytes);
    return Names.isUtf8(text) ? text : new String(bytes, DOS);
  }

  private static byte[] read(Input in, int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes, 0, length);
    return bytes;
  }
}
