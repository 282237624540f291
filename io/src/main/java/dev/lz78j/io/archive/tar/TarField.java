package dev.lz78j.io.archive.tar;

/** The fields of a tar header, by their place in its record. */
enum TarField {
  NAME(0, 100),
  MODE(100, 8),
  USER_ID(108, 8),
  GROUP_ID(116, 8),
  SIZE(124, 12),
  MODIFIED(136, 12),
  CHECKSUM(148, 8),
  TYPE(156, 1),
  TARGET(157, 100),
  MAGIC(257, 8),
  USER(265, 32),
  GROUP(297, 32),
  DEVICE_MAJOR(329, 8),
  DEVICE_MINOR(337, 8),

  /** In ustar alone. GNU tar has the fields below in its place. */
  PREFIX(345, 155),
  GNU_ACCESSED(345, 12),
  GNU_REGIONS(386, 4 * 24 + 1),
  GNU_REAL_SIZE(483, 12);

  final int offset;
  final int length;

  TarField(int offset, int length) {
    this.offset = offset;
    this.length = length;
  }

  /** Returns whether {@code number} can be written in octal, with a NUL after it. */
  boolean holds(long number) {
    return number >>> (3 * (length - 1)) == 0;
  }
}
