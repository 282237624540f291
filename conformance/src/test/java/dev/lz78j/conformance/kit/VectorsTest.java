package dev.lz78j.conformance.kit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Phrases;
import dev.lz78j.conformance.kit.Vector.Result;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vectors come from the oracles, and the library has their results. */
class VectorsTest {
  static final Path FOLDER = Path.of("vectors");

  private static final Path SOURCES = Path.of("src/main/java");

  @Test
  void oraclesMakeThemWithoutTheProduct(@TempDir Path classes, @TempDir Path made)
      throws Exception {
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    javac.addAll(List.of("-cp", classes.toString(), "-d", classes.toString()));
    listing(SOURCES).stream()
        .filter(file -> !file.endsWith("package-info.java"))
        .forEach(file -> javac.add(SOURCES.resolve(file).toString()));
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)));
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader alone = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      alone
          .loadClass(Vectors.class.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {made.toString()});
    }
    if (Boolean.getBoolean("vectors.update")) {
      Vectors.main(new String[] {FOLDER.toString()});
    }
    assertEquals(listing(made), listing(FOLDER));
    for (Path file : listing(made)) {
      assertEquals(-1, Files.mismatch(made.resolve(file), FOLDER.resolve(file)), file.toString());
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void libraryDecodes(Vector vector) throws IOException {
    Source source = Source.of(FOLDER.resolve(vector.file()));
    Options lenient = Options.defaults();
    Options strict = lenient.withStrict(true);
    if (vector.result() == Result.REFUSE) {
      assertRefuses(vector, source, lenient);
      return;
    }
    assertDecodes(vector, source, lenient);
    if (vector.result() == Result.EITHER) {
      assertRefuses(vector, source, strict);
    } else {
      assertDecodes(vector, source, strict);
    }
  }

  @ParameterizedTest
  @MethodSource("texts")
  void everyEngineFactorizes(Vector vector) throws IOException {
    Source source = Source.of(FOLDER.resolve(vector.file()));
    for (Engine engine : Engine.values()) {
      Options options = Options.defaults().withFormat(Format.PLAIN).withEngine(engine);
      assertTrue(vector.isOutput(factors(source, options)), vector.file() + " by " + engine);
    }
  }

  private static void assertDecodes(Vector vector, Source source, Options options)
      throws IOException {
    byte[] text = text(source, options);
    assertTrue(vector.isOutput(text), vector.file());
    assertEquals(vector.length(), Transcoder.test(source, options), vector.file());
    assertArrayEquals(Vector.factors(text), factors(source, options), vector.file());
  }

  private static void assertRefuses(Vector vector, Source source, Options options) {
    assertThrows(IOException.class, () -> text(source, options), "openText " + vector.file());
    assertThrows(
        IOException.class, () -> Transcoder.test(source, options), "test " + vector.file());
    assertThrows(IOException.class, () -> factors(source, options), "phrases " + vector.file());
  }

  private static byte[] text(Source source, Options options) throws IOException {
    try (InputStream in = Transcoder.openText(source, options)) {
      return in.readAllBytes();
    }
  }

  private static byte[] factors(Source source, Options options) throws IOException {
    StringBuilder lines = new StringBuilder();
    try (Phrases phrases = Transcoder.phrases(source, options)) {
      while (phrases.next()) {
        lines.append(phrases.parent()).append('\t').append(phrases.lastByte() & 0xff).append('\n');
      }
    }
    return lines.toString().getBytes(US_ASCII);
  }

  static Stream<Vector> files() throws IOException {
    return Vector.readTable(FOLDER).stream().filter(vector -> vector.result() != Result.PAIRS);
  }

  static Stream<Vector> texts() throws IOException {
    return Vector.readTable(FOLDER).stream().filter(vector -> vector.result() == Result.PAIRS);
  }

  private static List<Path> listing(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> Files.isRegularFile(file) && !file.endsWith(".gitattributes"))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }
}
