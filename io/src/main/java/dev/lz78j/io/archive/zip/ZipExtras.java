package dev.lz78j.io.archive.zip;

import dev.lz78j.codec.support.LittleEndian;
import dev.lz78j.io.archive.Entry.Owner;
import dev.lz78j.io.archive.Names;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;

/** The extra fields of one zip header. A field that is malformed counts as absent. */
final class ZipExtras {
  /** The times of an entry. */
  enum Time {
    MODIFIED,
    ACCESSED
  }

  private static final int ZIP64 = 0x0001;
  private static final int NTFS = 0x000a;
  private static final int PKWARE_UNIX = 0x000d;
  private static final int TIMESTAMP = 0x5455;
  private static final int OLD_UNIX = 0x5855;
  private static final int UNICODE_PATH = 0x7075;
  private static final int OLD_UNIX_OWNER = 0x7855;
  private static final int UNIX_OWNER = 0x7875;
  private static final Instant NTFS_EPOCH = Instant.parse("1601-01-01T00:00:00Z");
  private static final int NTFS_TICKS = 10_000_000;

  private final byte[] bytes;

  ZipExtras(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the 64-bit values of those numbers that overflow the header. */
  ByteBuffer zip64() {
    return ByteBuffer.wrap(field(ZIP64)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns the name in Unicode, unless the entry was renamed since that was written. */
  Optional<String> unicodeName(byte[] name) {
    byte[] field = field(UNICODE_PATH);
    if (field.length <= 5 || field[0] != 1) {
      return Optional.empty();
    }
    CRC32 crc = new CRC32();
    crc.update(name);
    return LittleEndian.get(field, 1, 4) == crc.getValue()
        ? Optional.of(Names.decode(Arrays.copyOfRange(field, 5, field.length)))
        : Optional.empty();
  }

  /** Takes 32 bits of seconds as unsigned if the entry {@code isLate}: of 2038 or after. */
  Optional<FileTime> time(Time time, boolean isLate) {
    return ntfsTime(time).or(() -> unixTime(time, isLate));
  }

  /** The field holds a version, and then each of the two numbers after its width. */
  Optional<Owner> owner() {
    byte[] field = field(UNIX_OWNER);
    long[] ids = new long[2];
    for (int i = 0, at = 1; i < ids.length; i++) {
      int width = at < field.length ? field[at++] : -1;
      if (width < 0 || width > Long.BYTES || width > field.length - at) {
        return Optional.empty();
      }
      ids[i] = LittleEndian.get(field, at, width) & Long.MAX_VALUE;
      at += width;
    }
    return Optional.of(new Owner(ids[0], ids[1], "", ""));
  }

  /** Returns a time from the older fields, as macOS writes them. The access comes first there. */
  Optional<FileTime> oldTime(Time time, boolean isLate) {
    return seconds(oldUnix(), time == Time.ACCESSED ? 0 : Integer.BYTES, isLate);
  }

  /**
   * Returns an owner of 16-bit numbers, which have a field of their own or follow the old times.
   */
  Optional<Owner> oldOwner() {
    byte[] own = field(OLD_UNIX_OWNER);
    byte[] field = own.length > 0 ? own : oldUnix();
    int at = own.length > 0 ? 0 : 2 * Integer.BYTES;
    return at + 4 > field.length
        ? Optional.empty()
        : Optional.of(
            new Owner(LittleEndian.get(field, at, 2), LittleEndian.get(field, at + 2, 2), "", ""));
  }

  private byte[] oldUnix() {
    byte[] infoZip = field(OLD_UNIX);
    return infoZip.length > 0 ? infoZip : field(PKWARE_UNIX);
  }

  private Optional<FileTime> ntfsTime(Time time) {
    byte[] field = field(NTFS);
    boolean hasTimes = field.length >= 32 && LittleEndian.get(field, 4, 2) == 1;
    long ticks =
        hasTimes
            ? LittleEndian.get(field, 8 + (time == Time.MODIFIED ? 0 : Long.BYTES), Long.BYTES)
            : 0;
    Instant instant =
        NTFS_EPOCH.plusSeconds(ticks / NTFS_TICKS).plusNanos(ticks % NTFS_TICKS * 100);
    return ticks > 0 ? Optional.of(FileTime.from(instant)) : Optional.empty();
  }

  /** The first byte has a bit for each time that follows. */
  private Optional<FileTime> unixTime(Time time, boolean isLate) {
    byte[] field = field(TIMESTAMP);
    int flags = field.length > 0 ? field[0] : 0;
    int bit = time == Time.MODIFIED ? 1 : 2;
    int at = 1 + Integer.BYTES * Integer.bitCount(flags & (bit - 1));
    return (flags & bit) == 0 ? Optional.empty() : seconds(field, at, isLate);
  }

  private static Optional<FileTime> seconds(byte[] field, int at, boolean isLate) {
    if (at + Integer.BYTES > field.length) {
      return Optional.empty();
    }
    long seconds = LittleEndian.get(field, at, Integer.BYTES);
    boolean isNegative = !isLate && seconds > Integer.MAX_VALUE;
    return Optional.of(FileTime.from(seconds - (isNegative ? 1L << 32 : 0), TimeUnit.SECONDS));
  }

  private byte[] field(int id) {
    for (int at = 0; at + 4 <= bytes.length; ) {
      int end = at + 4 + (int) LittleEndian.get(bytes, at + 2, 2);
      if (LittleEndian.get(bytes, at, 2) == id && end <= bytes.length) {
        return Arrays.copyOfRange(bytes, at + 4, end);
      }
      at = end;
    }
    return new byte[0];
  }
}
