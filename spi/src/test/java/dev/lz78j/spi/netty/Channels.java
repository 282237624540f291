package dev.lz78j.spi.netty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.ChannelHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.ResourceLeakDetector;
import java.io.ByteArrayOutputStream;
import java.util.Queue;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The channels and buffers of one test, which fails unless it has freed them all. Netty's detector
 * only logs a leak, and only after a collection, so the allocator's count is what decides.
 */
final class Channels implements AfterEachCallback {
  final UnpooledByteBufAllocator allocator = new UnpooledByteBufAllocator(true);

  Channels() {
    ResourceLeakDetector.setLevel(ResourceLeakDetector.Level.PARANOID);
  }

  EmbeddedChannel open(ChannelHandler... handlers) {
    EmbeddedChannel channel = new EmbeddedChannel(handlers);
    channel.config().setAllocator(allocator);
    return channel;
  }

  ByteBuf buffer(byte[] bytes) {
    return buffer(bytes, 0, bytes.length);
  }

  ByteBuf buffer(byte[] bytes, int from, int to) {
    return allocator.buffer().writeBytes(bytes, from, to - from);
  }

  /** Takes and releases the buffers of a channel's queue, up to the first other message. */
  static byte[] drain(Queue<Object> messages) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    while (messages.peek() instanceof ByteBuf buffer) {
      messages.remove();
      all.writeBytes(ByteBufUtil.getBytes(buffer));
      buffer.release();
    }
    return all.toByteArray();
  }

  void assertNoLeak() {
    long held = allocator.metric().usedHeapMemory() + allocator.metric().usedDirectMemory();
    assertEquals(0, held, "bytes in buffers that were not released");
  }

  @Override
  public void afterEach(ExtensionContext context) {
    assertNoLeak();
  }
}
