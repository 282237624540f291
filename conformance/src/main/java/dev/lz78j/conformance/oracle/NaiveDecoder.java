package dev.lz78j.conformance.oracle;

import static dev.lz78j.conformance.oracle.Bits.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decodes a whole {@code .lz78} or {@code .slp} file, and judges what follows each member. */
public final class NaiveDecoder {
  private final ByteArrayOutputStream text = new ByteArrayOutputStream();
  private boolean warns;

  /** Decodes a file, or throws with the rule that it breaks. */
  public NaiveDecoder(byte[] file) throws IOException {
    boolean isSlp = differences(file, 0, NaiveSlp.MAGIC) == 0;
    byte[] magic = isSlp ? NaiveSlp.MAGIC : NaiveContainer.MAGIC;
    for (int next = 0; ; ) {
      Bits in = new Bits(file, next);
      text.writeBytes(isSlp ? NaiveSlp.member(in) : NaiveContainer.member(in));
      next = in.offset();
      while (next < file.length && file[next] == 0) {
        next++;
      }
      if (next == file.length) {
        return;
      }
      warns |= next > in.offset();
      // A magic number that is cut or has one wrong byte is read as a member, which then fails.
      if (differences(file, next, magic) > 1) {
        require(text.size() > 0, "other bytes follow a member of no text");
        require(isSlp || !hasLostItsHeader(file, in.offset()), "a member has lost its header");
        warns = true;
        return;
      }
    }
  }

  /** Returns the text of all members. */
  public byte[] text() {
    return text.toByteArray();
  }

  /** Says whether the file deserves a warning, which a strict decoder may make an error. */
  public boolean warns() {
    return warns;
  }

  /** Counts the bytes that differ from the magic number, as far as the file goes. */
  private static long differences(byte[] file, int offset, byte[] magic) {
    return IntStream.range(0, Math.min(magic.length, file.length - offset))
        .filter(i -> file[offset + i] != magic[i])
        .count();
  }

  /** Says whether the header of the first member would make a member of the trailing bytes. */
  private static boolean hasLostItsHeader(byte[] file, int offset) {
    byte[] mended = Arrays.copyOfRange(file, offset, file.length);
    System.arraycopy(file, 0, mended, 0, Math.min(mended.length, NaiveContainer.HEADER_SIZE));
    try {
      NaiveContainer.member(new Bits(mended, 0));
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
