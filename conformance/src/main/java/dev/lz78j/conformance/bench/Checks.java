package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Compares results when the clock has stopped. A disagreement is an exception. */
final class Checks {
  private static final int BUFFER_SIZE = 1 << 16;

  /** Bounds the bytes of a {@code .lz78} file's last block of pairs and its trailer. */
  private static final int LAST_BLOCK_SIZE = (4 << 15) + 64;

  private Checks() {}

  static void sameBytes(Path expected, Path actual) throws IOException {
    require(Files.mismatch(expected, actual) < 0, actual + " differs from " + expected);
  }

  /** Checks that the {@code .lz78} of a text begins with the blocks of that of its prefix. */
  static void sameStart(Path prefix, Path whole) throws IOException {
    long mismatch = Files.mismatch(prefix, whole);
    require(
        mismatch < 0 || mismatch >= Files.size(prefix) - LAST_BLOCK_SIZE,
        whole + " does not begin as " + prefix);
  }

  /** Checks that a file, read by the usual decoder for its name, holds the text of an input. */
  static void sameText(Input input, Path file) throws IOException {
    try (InputStream actual = Decoders.open(file)) {
      sameText(input, actual, file.toString());
    }
  }

  /** Checks that a command prints the text of an input, which thus needs no room on disk. */
  static void sameText(Input input, ProcessBuilder command) throws IOException {
    String name = String.join(" ", command.command());
    command.redirectOutput(ProcessBuilder.Redirect.PIPE);
    Process process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (InputStream actual = process.getInputStream()) {
      sameText(input, actual, name);
      require(process.onExit().join().exitValue() == 0, name + " failed");
    } finally {
      process.destroy();
    }
  }

  private static void sameText(Input input, InputStream actual, String name) throws IOException {
    byte[] wanted = new byte[BUFFER_SIZE];
    byte[] found = new byte[BUFFER_SIZE];
    try (InputStream expected = Decoders.open(input.file())) {
      int length;
      do {
        length = expected.readNBytes(wanted, 0, BUFFER_SIZE);
        require(
            Arrays.equals(wanted, 0, length, found, 0, actual.readNBytes(found, 0, BUFFER_SIZE)),
            name + " does not give the text of " + input.name());
      } while (length > 0);
    }
  }

  static void require(boolean condition, String otherwise) throws IOException {
    if (!condition) {
      throw new IOException(otherwise);
    }
  }
}
