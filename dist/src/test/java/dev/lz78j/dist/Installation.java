package dev.lz78j.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The launcher and a jar of the classes under test, in {@code bin} and {@code lib} of a folder. */
final class Installation {
  private final Path home;

  Installation(Path home) throws IOException {
    this.home = home;
    Path scripts = Path.of("src/main/sh");
    Path bin = Files.createDirectory(home.resolve("bin"));
    Path lib = Files.createDirectory(home.resolve("lib"));
    assertTrue(
        Files.copy(scripts.resolve("lz78"), bin.resolve("lz78")).toFile().setExecutable(true));
    Files.copy(scripts.resolve("launch.sh"), lib.resolve("launch.sh"));
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(joining(" ")));
    new JarOutputStream(Files.newOutputStream(lib.resolve("lz78.jar")), manifest).close();
    // An empty archive of classes that is newer than the jar spares the work of a first run.
    assertTrue(lib.resolve("lz78.jar").toFile().setLastModified(0));
    Files.createFile(lib.resolve("lz78.jsa"));
  }

  /**
   * Returns what a shell script prints, and then its status, in an environment as bare as cron's.
   */
  String run(String script) throws IOException, InterruptedException {
    Files.writeString(home.resolve("script"), script + "\necho status $?\n");
    ProcessBuilder shell = new ProcessBuilder("/bin/sh", "script").directory(home.toFile());
    shell.environment().clear();
    shell.environment().put("HOME", home.toString());
    shell.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process child = shell.redirectErrorStream(true).start();
    child.getOutputStream().close();
    String said = new String(child.getInputStream().readAllBytes(), UTF_8);
    child.waitFor();
    return said;
  }
}
