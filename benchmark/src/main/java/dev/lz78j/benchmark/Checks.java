package dev.lz78j.benchmark;

import dev.lz78j.conformance.oracle.NaiveContainer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Examines results when the clock has stopped. A wrong one is an exception. */
final class Checks {
  private static final int BUFFER_SIZE = 1 << 16;

  /** Bounds the bytes of a {@code .lz78} file's last block of pairs and its trailer. */
  private static final int LAST_BLOCK_SIZE = (4 << 15) + 64;

  private Checks() {}

  /** Checks that the {@code .lz78} of a text begins with the blocks of that of its prefix. */
  static void sameStart(Path prefix, Path whole) throws IOException {
    long mismatch = Files.mismatch(prefix, whole);
    require(
        mismatch < 0 || mismatch >= Files.size(prefix) - LAST_BLOCK_SIZE,
        whole + " does not begin as " + prefix);
  }

  static void sameBytes(Path expected, Path actual) throws IOException {
    require(Files.mismatch(expected, actual) < 0, actual + " differs from " + expected);
  }

  /** Checks that a job prints the text of an input, which thus needs no room on disk. */
  static void sameText(Lazy<Path> input, Command job) throws IOException {
    job.read(actual -> sameText(input.get(), actual, job));
  }

  private static void sameText(Path input, InputStream actual, Command job) throws IOException {
    byte[] wanted = new byte[BUFFER_SIZE];
    byte[] found = new byte[BUFFER_SIZE];
    try (InputStream expected = PeerDecoders.open(input)) {
      int length;
      do {
        length = expected.readNBytes(wanted, 0, BUFFER_SIZE);
        require(
            Arrays.equals(wanted, 0, length, found, 0, actual.readNBytes(found, 0, BUFFER_SIZE)),
            job + " does not give the text of " + input);
      } while (length > 0);
    }
  }

  /** Checks that the rivals of a race found the phrases of a {@code .lz78} file. */
  static void samePhrases(Path lz78, Race race, Command javaRival, Command cRival)
      throws IOException {
    long[] pairs = NaiveContainer.pairs(Files.readAllBytes(lz78));
    String ours = HashTrie.summarize(pairs, HashTrie.DICTIONARY_LIMIT);
    String theirs = Files.readString(race.output(javaRival));
    require(ours.equals(theirs), "we found " + ours + ", and " + javaRival + " " + theirs);
    // The rival in C only counts, and never restarts its dictionary.
    if (race.time(cRival).finished() && pairs.length <= HashTrie.DICTIONARY_LIMIT) {
      long count = Long.parseLong(Files.readString(race.output(cRival)).strip());
      require(count == pairs.length, "we found " + ours + ", and rival.c " + count);
    }
  }

  static long lines(Path file) throws IOException {
    try (Stream<String> lines = Files.lines(file)) {
      return lines.count();
    }
  }

  static void require(boolean condition, String otherwise) throws IOException {
    if (!condition) {
      throw new IOException(otherwise);
    }
  }
}
