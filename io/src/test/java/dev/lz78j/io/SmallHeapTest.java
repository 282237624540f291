package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sends noise, which makes the most phrases, through the streams in a JVM with a 128 MB heap. */
class SmallHeapTest {
  /** About 12 million phrases, which would not fit if the dictionary never restarted. */
  private static final int MEBIBYTES = 36;

  @ParameterizedTest
  @ValueSource(strings = {"LZ78", "Z"})
  void aLongStreamFitsWithDefaultOptions(String format, @TempDir Path directory) throws Exception {
    runIn128Megabytes(SmallHeapTest.class, format, directory.resolve("stream").toString());
  }

  static void runIn128Megabytes(Class<?> main, String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java, "-Xmx128m", "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, child.waitFor(), output);
  }

  public static void main(String[] arguments) throws IOException {
    boolean isZ = arguments[0].equals("Z");
    Path file = Path.of(arguments[1]);
    byte[] piece = new byte[1 << 20];
    Random random = new Random(1);
    try (OutputStream sink = Files.newOutputStream(file);
        OutputStream out = isZ ? new ZOutputStream(sink) : new Lz78OutputStream(sink)) {
      for (int i = 0; i < MEBIBYTES; i++) {
        random.nextBytes(piece);
        out.write(piece);
      }
    }
    random.setSeed(1);
    try (InputStream source = Files.newInputStream(file);
        InputStream in = isZ ? new ZInputStream(source) : new Lz78InputStream(source)) {
      for (int i = 0; i < MEBIBYTES; i++) {
        random.nextBytes(piece);
        assertArrayEquals(piece, in.readNBytes(piece.length));
      }
      assertEquals(-1, in.read());
    }
  }
}
