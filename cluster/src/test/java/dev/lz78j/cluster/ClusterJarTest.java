package dev.lz78j.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.Lz78InputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jpountz.lz4.LZ4BlockOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Examines the built jar, and runs it apart from the libraries that went into it. */
class ClusterJarTest {
  private static final Path JAR = Path.of("target/lz78j-cluster.jar");
  private static final String VERSIONED = "^META-INF/versions/\\d+/";
  private static final byte[] TEXT =
      IntStream.range(0, 20_000).mapToObj(i -> i * i + "\n").collect(joining()).getBytes(US_ASCII);

  @Test
  void holdsNothingThatCouldShadowTheHost() throws IOException {
    assertEquals(
        List.of(
            "META-INF/LICENSE.txt",
            "META-INF/MANIFEST.MF",
            "META-INF/NOTICE.txt",
            "META-INF/services/org.apache.hadoop.io.compress.CompressionCodec"),
        files().stream()
            .filter(name -> !name.replaceFirst(VERSIONED, "").startsWith("dev/lz78j/"))
            .sorted()
            .toList());
  }

  @Test
  void leavesOutThePluginForCommonsCompress() throws IOException {
    assertFalse(files().stream().anyMatch(name -> name.startsWith("dev/lz78j/spi/compress/")));
  }

  @Test
  void namesNoClassOfTheHostsCopies() throws IOException {
    // After a space, the name is a word in a message.
    Pattern unrelocated = Pattern.compile("(?<!shaded.|\\w )(org.apache.commons|org.tukaani)[./]");
    try (JarFile jar = new JarFile(JAR.toFile())) {
      for (String name : files()) {
        if (name.endsWith(".class")) {
          byte[] code = jar.getInputStream(jar.getEntry(name)).readAllBytes();
          assertFalse(unrelocated.matcher(new String(code, ISO_8859_1)).find(), name);
        }
      }
    }
  }

  @Test
  void keepsTheClassesForNewerJavas() throws Exception {
    try (URLClassLoader loader = loaderWith()) {
      URL found = loader.getResource("dev/lz78j/shaded/org/tukaani/xz/check/CRC64.class");
      assertTrue(String.valueOf(found).contains("META-INF/versions/"), String.valueOf(found));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xz", "bzip2", "lz4", "lz4-java", "gz"})
  void transcodesOnItsOwn(String format) throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case "lz4" -> new LZ4FrameOutputStream(file);
          case "lz4-java" -> new LZ4BlockOutputStream(file);
          default -> new CompressorStreamFactory().createCompressorOutputStream(format, file);
        }) {
      out.write(TEXT);
    }
    ByteArrayOutputStream lz78 = new ByteArrayOutputStream();
    try (URLClassLoader loader = loaderWith()) {
      loader
          .loadClass("dev.lz78j.io.Transcoder")
          .getMethod("transcode", InputStream.class, OutputStream.class)
          .invoke(null, new ByteArrayInputStream(file.toByteArray()), lz78);
    }
    try (InputStream in = new Lz78InputStream(new ByteArrayInputStream(lz78.toByteArray()))) {
      assertArrayEquals(TEXT, in.readAllBytes());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lz78Codec", "ZCodec", "LowerCaseZCodec"})
  void offersHadoopTheCodec(String name) throws Exception {
    String[] hadoop = {
      "org.apache.hadoop.conf.Configuration",
      "org.apache.hadoop.shaded.com.ctc.wstx.api.ReaderConfig",
      "org.slf4j.Logger"
    };
    try (URLClassLoader loader = loaderWith(hadoop)) {
      Class<?> service = loader.loadClass("org.apache.hadoop.io.compress.CompressionCodec");
      Object codec =
          ServiceLoader.load(service, loader).stream()
              .filter(found -> found.type().getName().equals("dev.lz78j.spi.hadoop." + name))
              .findFirst()
              .orElseThrow()
              .get();
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      Object out = service.getMethod("createOutputStream", OutputStream.class).invoke(codec, file);
      try (OutputStream text = (OutputStream) out) {
        text.write(TEXT);
      }
      Object in =
          service
              .getMethod("createInputStream", InputStream.class)
              .invoke(codec, new ByteArrayInputStream(file.toByteArray()));
      try (InputStream text = (InputStream) in) {
        assertArrayEquals(TEXT, text.readAllBytes());
      }
    }
  }

  private static List<String> files() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      return jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();
    }
  }

  /** Returns a loader of the JDK, the cluster jar, and the jars that hold the named classes. */
  private static URLClassLoader loaderWith(String... classNames) throws Exception {
    List<URL> jars = new ArrayList<>(List.of(JAR.toUri().toURL()));
    for (String name : classNames) {
      Class<?> type = Class.forName(name, false, ClusterJarTest.class.getClassLoader());
      jars.add(type.getProtectionDomain().getCodeSource().getLocation());
    }
    return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
