package dev.lz78j.spi.netty;

import static io.netty.buffer.Unpooled.wrappedBuffer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.netty.Lz78Buffers;
import dev.lz78j.spi.ChildJvm;
import dev.lz78j.spi.Texts;
import io.netty.channel.embedded.EmbeddedChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventLoopTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"encoder, false", "decoder, false", "buffers, false", "stream, true"})
  void onlyWorkOffTheLoopAsksForACollection(String route, boolean collects) throws Exception {
    String classPath = System.getProperty("java.class.path");
    ChildJvm run =
        ChildJvm.run(folder, "-Xlog:gc", "-cp", classPath, Crowded.class.getName(), route);
    assertTrue(run.output().contains("other jobs leave"), run.output());
    assertEquals(collects, run.output().contains("System.gc()"), run.output());
  }

  /** Fails on one route, because another job holds the shared memory. */
  static final class Crowded {
    private Crowded() {}

    public static void main(String[] route) throws Exception {
      byte[] text = Texts.log(20_000);
      byte[] file = Texts.lz78(text);
      try (MemoryBudget other = MemoryBudget.shared()) {
        other.reserve(MemoryBudget.defaultLimit() / 10 * 9);
        switch (route[0]) {
          case "encoder" ->
              new EmbeddedChannel(new Lz78FrameEncoder()).writeOutbound(wrappedBuffer(text));
          case "decoder" ->
              new EmbeddedChannel(new Lz78FrameDecoder(text.length))
                  .writeInbound(wrappedBuffer(file));
          case "buffers" -> Lz78Buffers.decode(wrappedBuffer(file));
          default -> Texts.lz78(text);
        }
      }
    }
  }
}
