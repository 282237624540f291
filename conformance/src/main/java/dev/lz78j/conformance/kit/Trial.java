package dev.lz78j.conformance.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lz78j.conformance.kit.Vector.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of a shell command on one vector of a folder. */
record Trial(String command, Path folder, Vector vector, Duration timeout) {
  /** Far more than any vector's output, and little enough that no disk fills up. */
  private static final long MAX_OUTPUT = 16 << 20;

  private static final int POLL_MILLIS = 20;

  /** The shell's statuses for a command that it cannot execute or find. */
  private static final List<Integer> NOT_STARTED = List.of(126, 127);

  /** Returns what the command did wrong, if anything. It gets a copy, which it may change. */
  Optional<String> fault() throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("lz78-check");
    try {
      Path original = folder.resolve(vector.file());
      Path copy = Files.copy(original, scratch.resolve(original.getFileName()));
      return run(copy, scratch.resolve("stdout"), scratch.resolve("stderr"));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private Optional<String> run(Path file, Path stdout, Path stderr)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command + " \"$1\"", "sh", file.toString())
            .redirectOutput(stdout.toFile())
            .redirectError(stderr.toFile())
            .start();
    try {
      process.getOutputStream().close();
      long start = System.nanoTime();
      for (boolean ended = false; !ended; ) {
        ended = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (Files.size(stdout) + Files.size(stderr) > MAX_OUTPUT) {
          return Optional.of("it printed more than " + (MAX_OUTPUT >> 20) + " MiB");
        } else if (!ended && System.nanoTime() - start > timeout.toNanos()) {
          return Optional.of("it did not end within " + timeout.toSeconds() + " s");
        }
      }
      String message = Files.readString(stderr, ISO_8859_1).lines().findFirst().orElse("");
      return judge(process.exitValue(), Files.readAllBytes(stdout), message);
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly().waitFor();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private Optional<String> judge(int status, byte[] output, String message) throws IOException {
    if (status != 0) {
      boolean mayRefuse = vector.result() == Result.REFUSE || vector.result() == Result.EITHER;
      return mayRefuse && !NOT_STARTED.contains(status)
          ? Optional.empty()
          : Optional.of("it exited with " + status + (message.isEmpty() ? "" : ": " + message));
    } else if (vector.result() == Result.REFUSE) {
      return Optional.of("it exited with 0, but must refuse the file");
    }
    return vector.isOutput(output)
        ? Optional.empty()
        : Optional.of(difference(vector.naiveOutput(folder), output));
  }

  private String difference(byte[] expected, byte[] found) throws IOException {
    int offset = Arrays.mismatch(expected, found);
    if (offset < 0) {
      throw new IOException(vector.file() + " does not agree with " + Vector.TABLE);
    } else if (vector.result() != Result.PAIRS) {
      return "its text differs from offset %s on, and has %s bytes where %s are right"
          .formatted(offset, found.length, expected.length);
    }
    String agreed = new String(expected, 0, offset, ISO_8859_1);
    int start = agreed.lastIndexOf('\n') + 1;
    long number = 1 + agreed.chars().filter(c -> c == '\n').count();
    return "line %s is %s, and should be %s"
        .formatted(number, lineAt(found, start), lineAt(expected, start));
  }

  private static String lineAt(byte[] output, int start) {
    String rest = new String(output, start, Math.min(40, output.length - start), ISO_8859_1);
    String line = rest.contains("\n") ? rest.substring(0, rest.indexOf('\n') + 1) : rest;
    String shown = line.replace("\t", "\\t").replace("\r", "\\r").replace("\n", "\\n");
    return line.isEmpty() ? "absent" : '"' + shown.replaceAll("[^ -~]", "?") + '"';
  }
}
