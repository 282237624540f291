package dev.lz78j.spi.compress;

import static dev.lz78j.spi.compress.Library.COMMONS_CODEC;
import static dev.lz78j.spi.compress.Library.COMMONS_COMPRESS;
import static dev.lz78j.spi.compress.Library.COMMONS_IO_AND_LANG;
import static dev.lz78j.spi.compress.Library.LZ78J;
import static dev.lz78j.spi.compress.Library.XZ;
import static dev.lz78j.spi.compress.Samples.TEXT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.lz78j.spi.ChildJvm;
import dev.lz78j.spi.Texts;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that is compiled against commons-compress alone, without Netty or Hadoop. */
class ApplicationTest {
  private static final Library[] HOST = {COMMONS_COMPRESS, COMMONS_CODEC, COMMONS_IO_AND_LANG};
  private static final Library[] ALL = {
    COMMONS_COMPRESS, COMMONS_CODEC, COMMONS_IO_AND_LANG, LZ78J, XZ
  };

  @TempDir static Path classes;

  @BeforeAll
  static void compile() {
    String sources = "src/test/resources/application/";
    String[] arguments = {
      "-p",
      Library.path(classes, HOST),
      "-d",
      "" + classes,
      sources + "module-info.java",
      sources + "app/Main.java"
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
  }

  @Test
  void usesEveryNameOnTheClassPath() throws Exception {
    assertEveryRouteWorks(
        ChildJvm.run(classes, "-cp", Library.path(classes, ALL), "app.Main", TEXT));
  }

  @Test
  void usesEveryNameOnTheModulePath() throws Exception {
    // An automatic module, as it is before 1.24, declares no service that would draw the plugin in.
    String roots = "--add-modules=" + (isHostAutomatic() ? "dev.lz78j.spi" : "app");
    assertEveryRouteWorks(
        ChildJvm.run(classes, "-p", Library.path(classes, ALL), roots, "-m", "app/app.Main", TEXT));
  }

  @Test
  void transcodesGzipAndLz4InAJlinkImage(@TempDir Path folder) throws Exception {
    assumeFalse(isHostAutomatic(), "jlink refuses this release of Commons Compress");
    Path image = folder.resolve("image");
    String[] arguments = {
      "-p", Library.path(classes, ALL), "--add-modules", "app,dev.lz78j.spi", "--output", "" + image
    };
    var jlink = java.util.spi.ToolProvider.findFirst("jlink").orElseThrow();
    assertEquals(0, jlink.run(System.out, System.err, arguments));
    assertEveryRouteWorks(ChildJvm.runOn(image, folder, "-m", "app/app.Main", TEXT));
  }

  @Test
  void failsWithoutThePlugin() throws Exception {
    ChildJvm run = ChildJvm.run(classes, "-cp", Library.path(classes, HOST), "app.Main", TEXT);
    assertTrue(run.output().contains("Compressor: lz78 not found"), run.output());
  }

  @Test
  void providerWorksInAClassLoaderOfItsOwn() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (Path jar : Library.locations(ALL)) {
      jars.add(jar.toUri().toURL());
    }
    ClassLoader platform = ClassLoader.getPlatformClassLoader();
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), platform)) {
      Class<?> type = loader.loadClass(Lz78CompressorProvider.class.getName());
      Object provider = type.getConstructor().newInstance();
      for (byte[] file : List.of(Texts.lz78(Texts.log(9)), Texts.gzip(Texts.log(9)))) {
        Object in =
            type.getMethod("createCompressorInputStream", InputStream.class)
                .invoke(provider, new ByteArrayInputStream(file));
        assertArrayEquals(Texts.log(9), ((InputStream) in).readAllBytes());
      }
    }
  }

  private static boolean isHostAutomatic() {
    Path host = Library.locations(COMMONS_COMPRESS).get(0);
    return ModuleFinder.of(host).findAll().iterator().next().descriptor().isAutomatic();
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
}
