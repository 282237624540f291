package dev.lz78j.spi.compress;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What is on the class path of the tests, in whichever release. A jar is found by a class. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
enum Library {
  LZ78J(
      "dev.lz78j.spi.compress.Lz78CompressorProvider",
      "dev.lz78j.io.Options",
      "dev.lz78j.codec.Slp"),
  COMMONS_COMPRESS("org.apache.commons.compress.compressors.CompressorStreamFactory"),
  COMMONS_CODEC("org.apache.commons.codec.Charsets"),
  COMMONS_IO_AND_LANG("org.apache.commons.io.IOUtils", "org.apache.commons.lang3.StringUtils"),
  XZ("org.tukaani.xz.XZ"),
  TESTS("dev.lz78j.spi.compress.Library");

  private final List<String> classNames;

  Library(String... classNames) {
    this.classNames = List.of(classNames);
  }

  /** Returns the jars or directories of the libraries. */
  static List<Path> locations(Library... libraries) {
    List<Path> found = new ArrayList<>();
    for (String name : Stream.of(libraries).flatMap(each -> each.classNames.stream()).toList()) {
      try {
        Class<?> type = Class.forName(name, false, Library.class.getClassLoader());
        found.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
      } catch (ClassNotFoundException e) {
        // Commons Compress needs the other Commons only since 1.26.
        if (!name.startsWith("org.apache.commons.")) {
          throw new AssertionError(e);
        }
      } catch (URISyntaxException e) {
        throw new AssertionError(e);
      }
    }
    return found;
  }

  /** Returns a class path or module path of {@code first} and the libraries. */
  static String path(Path first, Library... libraries) {
    return Stream.concat(Stream.of(first), locations(libraries).stream())
        .map(Path::toString)
        .distinct()
        .collect(joining(File.pathSeparator));
  }
}
