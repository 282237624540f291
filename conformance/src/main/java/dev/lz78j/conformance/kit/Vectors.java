package dev.lz78j.conformance.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lz78j.conformance.kit.Vector.Result;
import dev.lz78j.conformance.oracle.NaiveDecoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;

/**
 * Writes the vectors and their table. Each vector is declared with the result that it is meant to
 * have, and is written only if the naive decoder agrees.
 */
public final class Vectors {
  static final String CUT = "the file ends inside a member";

  private final Path folder;
  private final StringBuilder table = new StringBuilder(Vector.HEADER + "\n");

  private Vectors(Path folder) {
    this.folder = folder;
  }

  /** Writes into the folder that the argument names. */
  public static void main(String[] args) throws IOException {
    Vectors vectors = new Vectors(Path.of(args[0]));
    new Lz78Vectors(vectors.new Suite("lz78")).write();
    new SlpVectors(vectors.new Suite("slp")).write();
    TextVectors.write(vectors);
    Files.writeString(vectors.folder.resolve(Vector.TABLE), vectors.table);
  }

  /** The vectors of one format. */
  final class Suite {
    private final String format;

    private Suite(String format) {
      this.format = format;
    }

    void valid(String name, String about, byte[] file, byte[] text) throws IOException {
      decodable(name, Result.TEXT, about, file, text);
    }

    /** Adds a file that breaks one rule, which is given in the words of the naive decoder. */
    void invalid(String name, String rule, byte[] file) throws IOException {
      String found = "it is valid";
      try {
        var unused = new NaiveDecoder(file);
      } catch (IOException e) {
        found = String.valueOf(e.getMessage());
      }
      require(found.equals(rule), name + ": " + found);
      add(Vector.of(path("invalid", name), Result.REFUSE, new byte[0], rule), file);
    }

    /** Adds what is the same in both formats: the magic number, and what may follow a member. */
    void framing(byte[] member, byte[] text, byte[] empty) throws IOException {
      byte[] zeros = new byte[512];
      byte[] other = bytes("These bytes are not a member.");
      byte[] twice = join(text, text);
      byte[] wrongMagic = flip(member, 2);
      valid("two-members", "Members share nothing", join(member, member), twice);
      byte[] padded = join(empty, member, empty, empty, member, empty);
      valid("empty-members", "Members of no text among others", padded, twice);
      valid("zeros-at-end", "Zeros after the last member", join(member, zeros), text);
      byte[] gap = join(member, zeros, member);
      decodable("zeros-between", Result.EITHER, "Zeros between two members", gap, twice);
      byte[] tail = join(member, other);
      decodable("trailing-bytes", Result.EITHER, "Other bytes after a member", tail, text);
      invalid("no-bytes", CUT, new byte[0]);
      invalid("magic", "the magic number is wrong", wrongMagic);
      invalid("second-magic", "the magic number is wrong", join(member, wrongMagic));
      invalid("cut-second-magic", CUT, join(member, Arrays.copyOf(member, 3)));
      invalid("cut-second-member", CUT, join(member, Arrays.copyOf(member, member.length - 1)));
      invalid("bytes-after-no-text", "other bytes follow a member of no text", join(empty, other));
    }

    private void decodable(String name, Result result, String about, byte[] file, byte[] text)
        throws IOException {
      NaiveDecoder decoder = new NaiveDecoder(file);
      require(Arrays.equals(decoder.text(), text), name + ": it has another text");
      require(decoder.warns() == (result == Result.EITHER), name + ": it is not " + result);
      String kind = result == Result.TEXT ? "valid" : "doubtful";
      add(Vector.of(path(kind, name), result, text, about), file);
    }

    private String path(String kind, String name) {
      return kind + "/" + name + "." + format;
    }
  }

  void text(String name, String about, byte[] text) throws IOException {
    add(Vector.of("texts/" + name + ".txt", Result.PAIRS, Vector.factors(text), about), text);
  }

  private void add(Vector vector, byte[] content) throws IOException {
    Path file = folder.resolve(vector.file());
    Files.createDirectories(file.getParent());
    Files.write(file, content);
    table.append(vector.line()).append('\n');
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException("The naive decoder disagrees on " + otherwise);
    }
  }

  /** Returns one byte for each character. */
  static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Returns a copy in which the lowest bit of one byte is flipped. */
  static byte[] flip(byte[] file, int offset) {
    byte[] copy = file.clone();
    copy[offset] ^= 1;
    return copy;
  }

  static byte[] everyByte() {
    byte[] text = new byte[256];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) i;
    }
    return text;
  }

  /** Returns the same letters on every JVM, since {@link Random} specifies its algorithm. */
  static byte[] randomLetters(int length) {
    Random random = new Random(length);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) ('a' + random.nextInt(26));
    }
    return text;
  }
}
