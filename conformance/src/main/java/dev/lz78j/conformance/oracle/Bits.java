package dev.lz78j.conformance.oracle;

import java.io.IOException;

/** Reads a file one bit at a time, from the least significant bit of each byte. */
final class Bits {
  final byte[] file;
  private long position;

  Bits(byte[] file, int offset) {
    this.file = file;
    position = 8L * offset;
  }

  int offset() {
    return (int) (position / 8);
  }

  long read(int count) throws IOException {
    require(position + count <= 8L * file.length, "the file ends inside a member");
    long value = 0;
    for (int i = 0; i < count; i++, position++) {
      value |= (long) (file[offset()] >> (position % 8) & 1) << i;
    }
    return value;
  }

  void readPadding() throws IOException {
    require(read((int) (-position & 7)) == 0, "a padding bit is set");
  }

  /** Reads the magic number and the version, with which a member of either format begins. */
  void readSignature(byte[] magic) throws IOException {
    for (byte expected : magic) {
      require((byte) read(8) == expected, "the magic number is wrong");
    }
    require(read(8) == 1, "the version is not 1");
  }

  /** Returns the number of bits that a value has. */
  static int width(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  static void require(boolean condition, String otherwise) throws IOException {
    if (!condition) {
      throw new IOException(otherwise);
    }
  }
}
