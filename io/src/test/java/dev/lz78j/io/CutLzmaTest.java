package dev.lz78j.io;

import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.ReaderProbe.sample;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that is cut yields what its own tool recovers, but for one match or a filter's buffer. */
class CutLzmaTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "xz,   xz,   -0,                                 273",
    "xz,   xz,   -0 -T2 --block-size=50000 -C sha256, 273",
    "xz,   xz,   -0 --block-size=90001 -C none,      273",
    "xz,   xz,   -C crc32 --delta --lzma2=preset=0,  273",
    "xz,   xz,   --x86 --lzma2=preset=0,             4369",
    "lzma, xz,   -0 -F lzma,                         273",
    "lz,   lzip, -0 -b 100kB,                        273"
  })
  void yieldsWhatTheToolRecovers(String ending, String tool, String flags, int lost)
      throws Exception {
    Shell shell = new Shell(folder);
    shell.assume("command -v " + tool);
    Random random = new Random(7);
    byte[] noise = new byte[140_000]; // Enough for a chunk that is stored as it is.
    random.nextBytes(noise);
    byte[] text = join(sample(200_000), noise, new byte[300_000], sample(1000));
    Files.write(folder.resolve("text"), text);
    shell.run(tool + " " + flags + " <text >whole");
    byte[] whole = Files.readAllBytes(folder.resolve("whole"));
    IntStream nearTheEnd = IntStream.iterate(1, n -> n < 400, n -> n + 4 + n / 2);
    IntStream cuts =
        IntStream.concat(random.ints(8, 40, whole.length), nearTheEnd.map(n -> whole.length - n));
    for (int size : cuts.toArray()) {
      Path cut = Files.write(folder.resolve("cut." + ending), Arrays.copyOf(whole, size));
      shell.run("if " + tool + " -dc cut." + ending + " >recovered; then false; fi");
      ByteArrayOutputStream ours = new ByteArrayOutputStream();
      IOException failure = assertThrows(CorruptInputException.class, () -> decode(cut, ours));
      assertTrue(failure.getMessage().contains("truncated"), failure.getMessage());
      assertArrayEquals(Arrays.copyOf(text, ours.size()), ours.toByteArray());
      long missing = Files.size(folder.resolve("recovered")) - ours.size();
      assertTrue(missing <= lost, missing + " bytes are missing of a cut at " + size);
    }
  }

  private static void decode(Path file, ByteArrayOutputStream text) throws IOException {
    try (InputStream in = Transcoder.openText(Source.of(file), Options.defaults())) {
      in.transferTo(text);
    }
  }
}
