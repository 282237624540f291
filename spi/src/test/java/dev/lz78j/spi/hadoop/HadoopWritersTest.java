package dev.lz78j.spi.hadoop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.SnappyOutputStream;

/** Reads what Hadoop's own LZ4 and Snappy codecs and snappy-java write. */
class HadoopWritersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.lz4", "a.snappy", "snappy-java"})
  void readsTheRealWriters(String name) throws IOException {
    Path file = folder.resolve(name);
    CompressionCodec codec =
        new CompressionCodecFactory(new Configuration())
            .getCodec(new org.apache.hadoop.fs.Path(name));
    for (int length : new int[] {0, 1, 1000, 900_000}) {
      byte[] text = new byte[length];
      Random random = new Random(length);
      for (int i = 0; i < length; i++) {
        text[i] = (byte) random.nextInt(3);
      }
      // A long write makes one group of several chunks.
      for (int piece : new int[] {700, length + 1}) {
        OutputStream sink = Files.newOutputStream(file);
        try (OutputStream out =
            codec == null ? new SnappyOutputStream(sink) : codec.createOutputStream(sink)) {
          for (int from = 0; from < length; from += piece) {
            out.write(text, from, Math.min(piece, length - from));
          }
        }
        try (InputStream in =
            Transcoder.openText(Source.of(file), Options.defaults().withStrict(true))) {
          assertArrayEquals(text, in.readAllBytes());
        }
      }
    }
  }
}
