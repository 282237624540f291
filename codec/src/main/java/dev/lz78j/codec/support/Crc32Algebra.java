package dev.lz78j.codec.support;

/**
 * The CRC-32 of a concatenation from the CRC-32 of its parts, without their bytes.
 *
 * <p>A CRC is a polynomial over GF(2), modulo the generator, with x^0 in the highest bit. Then
 * crc(AB) = crc(A) * shift(|B|) + crc(B), where shift(n) = x^(8n).
 */
public final class Crc32Algebra {
  /** The shift over no bytes. */
  public static final int NO_SHIFT = 0x8000_0000;

  private static final int GENERATOR = 0xedb8_8320;

  /** Each polynomial of the lowest eight bits, times x^8. */
  private static final int[] OVERFLOW = new int[256];

  static {
    for (int i = 0; i < OVERFLOW.length; i++) {
      OVERFLOW[i] = i;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        OVERFLOW[i] = timesX(OVERFLOW[i]);
      }
    }
  }

  private Crc32Algebra() {}

  /** Returns the CRC of a text whose CRC is {@code crc} after {@code next} is appended. */
  public static int append(int crc, byte next) {
    return ~shiftByOne(~crc ^ (next & 0xff));
  }

  /** Returns the CRC of two texts in order, given the {@linkplain #shift shift} of the second. */
  public static int concat(int firstCrc, int secondCrc, int secondShift) {
    return multiply(firstCrc, secondShift) ^ secondCrc;
  }

  /** Returns the shift over {@code length} bytes, in O(log length) time. */
  public static int shift(long length) {
    int result = NO_SHIFT;
    int square = shiftByOne(NO_SHIFT);
    for (long rest = length; rest != 0; rest >>>= 1) {
      result = (rest & 1) == 0 ? result : multiply(result, square);
      square = multiply(square, square);
    }
    return result;
  }

  /** Returns the shift over one byte more. */
  public static int shiftByOne(int shift) {
    return shift >>> 8 ^ OVERFLOW[shift & 0xff];
  }

  /** Returns the product of two polynomials. The product of two shifts is the shift over both. */
  public static int multiply(int a, int b) {
    // An integer product is a carry-less one if only every fourth bit is in use: the carries die
    // in the three bits between. So take each factor apart into four such quarters.
    long quarter = 0x1111_1111_1111_1111L;
    long x = Integer.toUnsignedLong(a);
    long y = Integer.toUnsignedLong(b);
    long product = 0;
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        product ^= ((x & quarter << i) * (y & quarter << j)) & quarter << ((i + j) & 3);
      }
    }
    int overflow = (int) (product << 1);
    return (int) (product >>> 31) ^ shiftByOne(shiftByOne(shiftByOne(shiftByOne(overflow))));
  }

  private static int timesX(int polynomial) {
    return polynomial >>> 1 ^ (-(polynomial & 1) & GENERATOR);
  }
}
