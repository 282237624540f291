package dev.lz78j.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The programs that the command is compared with. Those that need it are built into the cache. */
final class Contenders {
  static final String RELEASE = "642d385";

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

  private final Launcher release;
  private final Lazy<Path> cRival;

  /**
   * Takes the release from {@code given}, a checkout or a launcher, or else from the history of
   * {@code root}.
   */
  Contenders(Path root, Path cache, @Nullable Path given) {
    release =
        new Launcher(
            "release",
            () -> {
              Path path = given == null ? checkOut(root, cache) : given;
              return Files.isDirectory(path) ? path.resolve("lz78") : path;
            });
    cRival = () -> compile(root.resolveSibling("shared/rival.c"), cache.resolve("rival"));
  }

  /** Returns a job of one of the benchmark's own programs. */
  static Command java(Class<?> main, Object... arguments) {
    return Command.java(JAVA_OPTIONS.toArray())
        .with("-cp", System.getProperty("java.class.path"), main.getName())
        .with(arguments);
  }

  Launcher release() {
    return release;
  }

  /** Returns {@link HashTrie} on a plain text. */
  Command javaRival(Specimen text) {
    return java(HashTrie.class).reading(text).named("The rival");
  }

  /** Returns the rival in C, which prints only the number of phrases. */
  Command cRival(Specimen text) {
    return Command.of(cRival).reading(text).named("In C");
  }

  private static Path compile(Path source, Path program) throws IOException {
    if (!Files.exists(source)) {
      throw new Unavailable("there is no `../shared/rival.c`");
    }
    if (!Files.exists(program)) {
      Command.tool("gcc", "-O3", "-march=native", "-o", program, source).make();
    }
    return program;
  }

  private static Path checkOut(Path root, Path cache) throws IOException {
    Path checkout = cache.resolve("release-" + RELEASE);
    if (!Files.exists(checkout)) {
      Path partial = Files.createDirectories(cache.resolve("release.partial"));
      Command.tool("tar", "-xf", "-", "-C", partial)
          .fedBy(Command.tool("git", "-C", root, "archive", RELEASE))
          .make();
      Files.move(partial, checkout);
    }
    return checkout;
  }
}
