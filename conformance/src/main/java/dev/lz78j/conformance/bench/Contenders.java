package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The programs that the command is compared with. Those that need it are built into the cache. */
final class Contenders {
  static final String RELEASE = "021928a";

  /** An ample heap in huge pages, most of it for large arrays. */
  private static final List<String> JAVA_OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseTransparentHugePages",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-Xms2g",
          "-Xmx2g",
          "-Xmn16m");

  private final Path root;
  private final Path cache;
  private final @Nullable Path releaseCheckout;
  private @Nullable Path cRival;

  /** Without a {@code releaseCheckout}, the release comes from the history of {@code root}. */
  Contenders(Path root, Path cache, @Nullable Path releaseCheckout) {
    this.root = root;
    this.cache = cache;
    this.releaseCheckout = releaseCheckout;
  }

  /** Returns the command line of one of the benchmark's own programs. */
  static ProcessBuilder java(Class<?> main, Object... arguments) {
    List<String> java = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    java.addAll(JAVA_OPTIONS);
    java.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return Tools.command(java, arguments);
  }

  /** Returns the rival in C, which prints the number of phrases of standard input. */
  ProcessBuilder cRival() throws IOException {
    if (cRival == null) {
      Path source = root.resolveSibling("shared/rival.c");
      if (!Files.exists(source)) {
        throw new Unavailable("there is no `../shared/rival.c`");
      }
      Path program = cache.resolve("rival");
      Tools.run(Tools.command("gcc", "-O3", "-march=native", "-o", program, source));
      cRival = program;
    }
    return Tools.command(List.of(cRival.toString()));
  }

  Launcher release() throws IOException {
    if (releaseCheckout != null) {
      return Launcher.built(releaseCheckout.resolve("lz78"));
    }
    Path checkout = cache.resolve("release-" + RELEASE);
    if (!Files.exists(checkout)) {
      Path archive = cache.resolve("release.tar");
      Path partial = Files.createDirectories(cache.resolve("release.partial"));
      Tools.run(Tools.command("git", "-C", root, "archive", "-o", archive, RELEASE));
      Tools.run(Tools.command("tar", "-xf", archive, "-C", partial));
      Files.delete(archive);
      Files.move(partial, checkout);
    }
    return Launcher.built(checkout.resolve("lz78"));
  }
}
