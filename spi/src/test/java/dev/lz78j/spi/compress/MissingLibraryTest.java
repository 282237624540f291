package dev.lz78j.spi.compress;

import static dev.lz78j.spi.Texts.concat;
import static dev.lz78j.spi.compress.Library.COMMONS_CODEC;
import static dev.lz78j.spi.compress.Library.COMMONS_COMPRESS;
import static dev.lz78j.spi.compress.Library.COMMONS_IO_AND_LANG;
import static dev.lz78j.spi.compress.Library.LZ78J;
import static dev.lz78j.spi.compress.Library.TESTS;
import static dev.lz78j.spi.compress.Library.XZ;
import static dev.lz78j.spi.compress.Samples.TEXT;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.Format;
import dev.lz78j.io.Lz78InputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.TranscodingInputStream;
import dev.lz78j.io.TranscodingOutputStream;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.spi.ChildJvm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the library and the provider in JVMs that lack some of the other jars. */
class MissingLibraryTest {
  @TempDir Path scratch;

  @Test
  void mostFormatsNeedNoOtherJar() throws Exception {
    String bare = Library.path(scratch, TESTS, LZ78J);
    assertEquals(
        List.of("lz78", "slp", "z", "gzip", "zlib", "zstd", "snappy", "lz4", "lz4-java").stream()
            .map(id -> id + " " + List.of(TEXT))
            .toList(),
        run(
            bare,
            EveryRoute.class,
            "lz78",
            "slp",
            "z",
            "gz",
            "deflate",
            "zstd",
            "snappy-framed",
            "lz4-framed",
            "lz4-java"));
  }

  @Test
  void theOthersAreDetectedAndNameTheirLibrary() throws Exception {
    String bare = Library.path(scratch, TESTS, LZ78J);
    List<String> lines = run(bare, EveryRoute.class, "xz", "bzip2");
    assertRefused("xz", "XZ for Java", lines.get(0));
    assertRefused("bzip2", "Commons Compress", lines.get(1));
  }

  @Test
  void libraryThatIsTooOldIsNamedToo() throws Exception {
    Path old = Files.copy(Library.locations(XZ).get(0), scratch.resolve("old.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(old)) {
      Files.delete(jar.getPath("org/tukaani/xz/ArrayCache.class")); // As before 1.7.
    }
    List<String> lines = run(Library.path(old, TESTS, LZ78J), EveryRoute.class, "xz");
    assertRefused("xz", "XZ for Java", lines.get(0));
  }

  @Test
  void libraryWithoutItsOwnDependenciesIsNamedToo() throws Exception {
    String path = Library.path(scratch, TESTS, LZ78J, COMMONS_COMPRESS);
    String line = run(path, EveryRoute.class, "bzip2").get(0);
    if (Library.locations(COMMONS_IO_AND_LANG).isEmpty()) {
      assertEquals("bzip2 " + List.of(TEXT), line);
    } else {
      assertRefused("bzip2", "Commons Compress", line);
    }
  }

  @Test
  void providerReadsEveryFrameOfZstdWithoutZstdJni() throws Exception {
    String path =
        Library.path(scratch, TESTS, LZ78J, COMMONS_COMPRESS, COMMONS_CODEC, COMMONS_IO_AND_LANG);
    assertEquals(List.of("zstd " + TEXT + TEXT), run(path, Twice.class, "zstd"));
  }

  @Test
  void providerReadsAsMuchAsTheFactoryWouldWithoutCommonsCodec() throws Exception {
    String path = Library.path(scratch, TESTS, LZ78J, COMMONS_COMPRESS, COMMONS_IO_AND_LANG);
    List<String> expected = List.of("lz4-framed " + TEXT, "snappy-framed " + TEXT + TEXT);
    assertEquals(expected, run(path, Twice.class, "lz4-framed", "snappy-framed"));
    path = Library.path(scratch, Library.values());
    assertEquals(expected, run(path, Twice.class, "lz4-framed", "snappy-framed"));
  }

  private static void assertRefused(String format, String library, String line) {
    assertTrue(line.startsWith(format + " [refused: "), line);
    assertTrue(line.substring(line.indexOf("needs")).contains(library), line);
    assertTrue(!line.contains(TEXT), line);
  }

  /** Runs {@code main} on a sample of each name, and returns the line that it prints for each. */
  private List<String> run(String classPath, Class<?> main, String... names) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-cp", classPath, main.getName()));
    for (String name : names) {
      arguments.add(Files.write(scratch.resolve(name), Samples.of(name)).toString());
    }
    ChildJvm run = ChildJvm.run(scratch, arguments.toArray(String[]::new));
    assertEquals(0, run.status(), run.output());
    return run.output().lines().toList();
  }

  /** Prints the format of each file, and the distinct outcomes of all ways to read it. */
  static final class EveryRoute {
    private EveryRoute() {}

    public static void main(String[] files) throws Exception {
      for (String name : files) {
        Path file = Path.of(name);
        byte[] bytes = Files.readAllBytes(file);
        List<Callable<InputStream>> routes =
            List.of(
                () -> Transcoder.openText(Source.of(file), Options.defaults()),
                () -> new Lz78InputStream(new TranscodingInputStream(Files.newInputStream(file))),
                () -> {
                  Path target = Files.createTempDirectory(file.getParent(), "").resolve("a.lz78");
                  Transcoder.transcode(file, target);
                  return new Lz78InputStream(Files.newInputStream(target));
                },
                () -> {
                  ByteArrayOutputStream lz78 = new ByteArrayOutputStream();
                  try (OutputStream out = new TranscodingOutputStream(lz78)) {
                    out.write(bytes);
                  }
                  return new Lz78InputStream(new ByteArrayInputStream(lz78.toByteArray()));
                });
        List<String> outcomes = new ArrayList<>();
        for (Callable<InputStream> route : routes) {
          try (InputStream in = route.call()) {
            outcomes.add(new String(in.readAllBytes(), US_ASCII));
          } catch (UnsupportedFeatureException e) {
            outcomes.add("refused: " + e.getMessage());
          }
        }
        Format format = Format.detect(new ByteArrayInputStream(bytes)).orElseThrow();
        System.out.println(format.id() + " " + outcomes.stream().distinct().toList());
      }
    }
  }

  /** Prints what the provider detects in two copies of each file, and reads as one member. */
  static final class Twice {
    private Twice() {}

    public static void main(String[] files) throws Exception {
      for (String file : files) {
        byte[] member = Files.readAllBytes(Path.of(file));
        InputStream in = new ByteArrayInputStream(concat(member, member));
        String name = Lz78CompressorProvider.detect(in);
        InputStream text =
            new Lz78CompressorProvider().createCompressorInputStream(name, in, false);
        System.out.println(name + " " + new String(text.readAllBytes(), US_ASCII));
      }
    }
  }
}
