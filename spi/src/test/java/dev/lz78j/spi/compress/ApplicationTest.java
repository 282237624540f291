package dev.lz78j.spi.compress;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.spi.ChildJvm;
import dev.lz78j.spi.Texts;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that is compiled against commons-compress alone, without Netty or Hadoop. */
class ApplicationTest {
  private static final String TEXT = "abracadabra".repeat(20);

  // Each library is found by one of its classes.
  private static final List<String> HOST =
      List.of(
          "org.apache.commons.compress.compressors.CompressorStreamFactory",
          "org.apache.commons.codec.Charsets",
          "org.apache.commons.io.IOUtils",
          "org.apache.commons.lang3.StringUtils");
  private static final List<String> PLUGIN =
      List.of(
          "dev.lz78j.spi.compress.Lz78CompressorProvider",
          "dev.lz78j.io.Options",
          "dev.lz78j.codec.Slp",
          "net.jpountz.lz4.LZ4Factory",
          "org.tukaani.xz.XZ");

  @TempDir static Path classes;

  @BeforeAll
  static void compile() {
    String sources = "src/test/resources/application/";
    String[] arguments = {
      "-p", path(HOST), "-d", "" + classes, sources + "module-info.java", sources + "app/Main.java"
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
  }

  @Test
  void usesEveryNameOnTheClassPath() throws Exception {
    assertEveryRouteWorks(ChildJvm.run(classes, "-cp", path(HOST, PLUGIN), "app.Main", TEXT));
  }

  @Test
  void usesEveryNameOnTheModulePath() throws Exception {
    assertEveryRouteWorks(
        ChildJvm.run(classes, "-p", path(HOST, PLUGIN), "-m", "app/app.Main", TEXT));
  }

  @Test
  void failsWithoutThePlugin() throws Exception {
    ChildJvm run = ChildJvm.run(classes, "-cp", path(HOST), "app.Main", TEXT);
    assertTrue(run.output().contains("Compressor: lz78 not found"), run.output());
  }

  @Test
  void providerWorksInAClassLoaderOfItsOwn() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (String name : Stream.concat(HOST.stream(), PLUGIN.stream()).toList()) {
      jars.add(locationOf(name).toUri().toURL());
    }
    ClassLoader platform = ClassLoader.getPlatformClassLoader();
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), platform)) {
      Class<?> type = loader.loadClass(PLUGIN.get(0));
      Object provider = type.getConstructor().newInstance();
      for (byte[] file : List.of(Texts.lz78(Texts.log(9)), Texts.gzip(Texts.log(9)))) {
        Object in =
            type.getMethod("createCompressorInputStream", InputStream.class)
                .invoke(provider, new ByteArrayInputStream(file));
        assertArrayEquals(Texts.log(9), ((InputStream) in).readAllBytes());
      }
    }
  }

  private static void assertEveryRouteWorks(ChildJvm run) {
    List<String> expected = new ArrayList<>(List.of("lz78", "slp", "z"));
    for (String source : List.of("gz", "lz4-framed", "xz")) {
      expected.addAll(List.of(source + " pulled", source + " pushed"));
    }
    expected.replaceAll(route -> route + ": " + TEXT);
    assertEquals(expected, run.output().lines().toList());
    assertEquals(0, run.status());
  }

  @SafeVarargs
  private static String path(List<String>... libraries) {
    List<String> entries = new ArrayList<>(List.of(classes.toString()));
    for (List<String> group : libraries) {
      group.forEach(name -> entries.add(locationOf(name).toString()));
    }
    return String.join(File.pathSeparator, entries);
  }

  private static Path locationOf(String className) {
    try {
      return Path.of(
          Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
