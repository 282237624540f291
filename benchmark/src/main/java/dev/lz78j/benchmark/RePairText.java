package dev.lz78j.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text of a RePair grammar over bytes, expanded with a stack. It trusts its files. */
final class RePairText extends InputStream {
  private final byte[] alphabet;
  private final int[] children;
  private final int[] stack;
  private int top;

  RePairText(Path rulesFile) throws IOException {
    ByteBuffer rules = read(rulesFile);
    alphabet = new byte[rules.getInt()];
    rules.get(alphabet);
    children = new int[rules.remaining() / Integer.BYTES];
    rules.asIntBuffer().get(children);
    ByteBuffer sequence = read(sequenceFile(rulesFile));
    stack = new int[sequence.limit() / Integer.BYTES + children.length / 2];
    for (int offset = sequence.limit(); offset > 0; offset -= Integer.BYTES) {
      stack[top++] = sequence.getInt(offset - Integer.BYTES);
    }
  }

  /** Writes a grammar over a and b, symbols 0 and 1, whose last rule is the start. */
  static void write(Path rulesFile, int[] children) throws IOException {
    ByteBuffer rules = ByteBuffer.allocate(6 + Integer.BYTES * children.length);
    rules.order(ByteOrder.LITTLE_ENDIAN).putInt(2).put((byte) 'a').put((byte) 'b');
    rules.asIntBuffer().put(children);
    ByteBuffer start = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    Files.write(sequenceFile(rulesFile), start.putInt(1 + children.length / 2).array());
    Files.write(rulesFile, rules.array());
  }

  private static Path sequenceFile(Path rulesFile) {
    return rulesFile.resolveSibling(rulesFile.getFileName().toString().replaceFirst("R$", "C"));
  }

  @Override
  public int read() {
    if (top == 0) {
      return -1;
    }
    int symbol = stack[--top];
    while (symbol >= alphabet.length) {
      int rule = 2 * (symbol - alphabet.length);
      stack[top++] = children[rule + 1];
      symbol = children[rule];
    }
    return alphabet[symbol] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    int count = 0;
    while (count < length && top > 0) {
      target[offset + count++] = (byte) read();
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private static ByteBuffer read(Path file) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
