package dev.lz78j.conformance.kit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import dev.lz78j.conformance.oracle.NaiveDecoder;
import dev.lz78j.conformance.oracle.NaiveLz78;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * A row of the table of results.
 *
 * @param file the vector's path below the folder of the table
 * @param length the bytes that a command must print, or 0 if it must refuse the file
 * @param sha256 their hash, or a dash
 */
record Vector(String file, Result result, long length, String sha256, String about) {
  static final String TABLE = "results.tsv";
  static final String HEADER = "file\tresult\tbytes\tsha256\tabout";

  /** What a command must do with a vector. */
  enum Result {
    /** Print the text. */
    TEXT,
    /** Exit with another status than 0. */
    REFUSE,
    /** Either of those: the specification asks for a warning, which may be made an error. */
    EITHER,
    /** Print the pairs of this plain text. */
    PAIRS
  }

  static Vector of(String file, Result result, byte[] output, String about) {
    return new Vector(
        file, result, output.length, result == Result.REFUSE ? "-" : sha256(output), about);
  }

  static List<Vector> readTable(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve(TABLE)).stream().skip(1).map(Vector::parse).toList();
  }

  private static Vector parse(String line) {
    String[] cells = line.split("\t", -1);
    Result result = Result.valueOf(cells[1].toUpperCase(Locale.ROOT));
    return new Vector(cells[0], result, Long.parseLong(cells[2]), cells[3], cells[4]);
  }

  String line() {
    String word = result.name().toLowerCase(Locale.ROOT);
    return String.join("\t", file, word, Long.toString(length), sha256, about);
  }

  boolean isOutput(byte[] output) {
    return sha256(output).equals(sha256);
  }

  /** Returns what the table has only the hash of. */
  byte[] naiveOutput(Path folder) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve(file));
    return result == Result.PAIRS ? factors(bytes) : new NaiveDecoder(bytes).text();
  }

  /** Returns a line for each phrase of a text: its parent, a tab and its last byte, in decimal. */
  static byte[] factors(byte[] text) {
    return Arrays.stream(NaiveLz78.pairs(text))
        .mapToObj(pair -> pair / 256 + "\t" + pair % 256 + "\n")
        .collect(joining())
        .getBytes(US_ASCII);
  }

  private static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
