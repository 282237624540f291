package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the system's tools in a directory. */
record Shell(Path directory) {
  /** Skips the test unless {@code probe} succeeds. */
  void assume(String probe) throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a Unix shell");
    assumeTrue(start(probe).waitFor() == 0, "needs " + probe);
  }

  /** Runs a script that must succeed, and returns what it printed, a character for each byte. */
  String run(String script) throws IOException, InterruptedException {
    int status = start(script).waitFor();
    String printed = Files.readString(directory.resolve("log"), ISO_8859_1);
    assertEquals(0, status, script + "\n" + printed);
    return printed;
  }

  private Process start(String script) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-ec", script);
    builder.environment().put("LC_ALL", "C.UTF-8");
    return builder
        .directory(directory.toFile())
        .redirectErrorStream(true)
        .redirectOutput(directory.resolve("log").toFile())
        .start();
  }
}
