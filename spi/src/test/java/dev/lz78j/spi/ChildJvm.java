package dev.lz78j.spi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Java program that has run in a process of its own, with all that it printed. */
public record ChildJvm(int status, String output) {
  /** Runs the {@code java} of this JVM in {@code directory}. */
  public static ChildJvm run(Path directory, String... arguments)
      throws IOException, InterruptedException {
    return runOn(Path.of(System.getProperty("java.home")), directory, arguments);
  }

  /** Runs the {@code java} of the runtime image {@code home} in {@code directory}. */
  public static ChildJvm runOn(Path home, Path directory, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(home.resolve("bin/java").toString());
    command.addAll(List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile("child", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1"); // Spark then looks up no host name.
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(5, MINUTES), "the program hangs");
      return new ChildJvm(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(log);
    }
  }
}
