package dev.lz78j.spi.netty;

import static dev.lz78j.spi.Texts.concat;
import static dev.lz78j.spi.netty.Channels.drain;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.spi.Texts;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.DecoderException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The decoder before a handler that turns {@code autoRead} off whenever it gets text. */
@SuppressWarnings("FutureReturnValueIgnored") // An embedded channel works at once.
class BackPressureTest {
  private static final int PIECE = 1 << 14;
  private static final byte[] TEXT = Texts.log(6000);

  @RegisterExtension final Channels channels = new Channels();

  private final EmbeddedChannel channel = channels.open();
  private int transportReads;
  private boolean shutDown;

  @BeforeEach
  void buildPipeline() {
    channel
        .pipeline()
        .addLast(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void read(ChannelHandlerContext context) {
                transportReads++;
              }
            },
            new Lz78FrameDecoder(1 << 30),
            new ChannelInboundHandlerAdapter() {
              @Override
              public void channelRead(ChannelHandlerContext context, Object message) {
                context.channel().config().setAutoRead(false);
                context.fireChannelRead(message);
              }

              @Override
              public void userEventTriggered(ChannelHandlerContext context, Object event) {
                shutDown |= event instanceof ChannelInputShutdownEvent;
              }
            });
  }

  @Test
  void eachReadYieldsOneBuffer() throws IOException {
    receive(Texts.lz78(new byte[1 << 22]));
    receive(Texts.lz78(TEXT));
    for (int i = 0; i < 5; i++) {
      assertEquals(1, channel.inboundMessages().size());
      assertArrayEquals(new byte[PIECE], Arrays.copyOf(drain(channel.inboundMessages()), PIECE));
      if (i % 2 == 0) {
        channel.read();
      } else {
        channel.config().setAutoRead(true);
      }
    }
    assertEquals(0, transportReads);
    channel.finishAndReleaseAll();
  }

  @Test
  void allTextArrivesFromATransportThatOnlyAnswersReads() throws IOException {
    byte[] file = concat(Texts.lz78(TEXT), Texts.lz78(TEXT));
    Random random = new Random(1);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int sent = 0; text.size() < 2 * TEXT.length; ) {
      if (random.nextBoolean()) {
        channel.read();
      } else {
        channel.config().setAutoRead(false).setAutoRead(true);
      }
      while (channel.inboundMessages().isEmpty()) {
        assertTrue(transportReads > 0, "the channel stalls");
        transportReads = 0;
        int to = Math.min(file.length, sent + random.nextInt(20_000));
        receive(Arrays.copyOfRange(file, sent, to));
        sent = to;
      }
      assertEquals(1, channel.inboundMessages().size());
      text.writeBytes(drain(channel.inboundMessages()));
    }
    assertArrayEquals(concat(TEXT, TEXT), text.toByteArray());
    channel.close();
  }

  @Test
  void readingAtEachCompletionDoesNotRecurse() throws IOException {
    int[] length = {0};
    int[] depths = {Integer.MAX_VALUE, 0};
    channel
        .pipeline()
        .addLast(
            new ChannelInboundHandlerAdapter() {
              @Override
              public void channelReadComplete(ChannelHandlerContext context) {
                int depth = Thread.currentThread().getStackTrace().length;
                depths[0] = Math.min(depths[0], depth);
                depths[1] = Math.max(depths[1], depth);
                length[0] += drain(channel.inboundMessages()).length;
                context.read();
              }
            });
    receive(Texts.lz78(new byte[100 * PIECE]));
    assertEquals(100 * PIECE, length[0]);
    assertTrue(depths[1] - depths[0] < 50, Arrays.toString(depths));
    assertEquals(1, transportReads);
  }

  @Test
  void otherMessagesAndTheShutdownWaitBehindTheText() throws IOException {
    receive(Texts.lz78(TEXT));
    channel.writeInbound("ping");
    channel.pipeline().fireUserEventTriggered(ChannelInputShutdownEvent.INSTANCE);
    while (!channel.inboundMessages().contains("ping")) {
      assertFalse(shutDown);
      channel.read();
    }
    assertTrue(shutDown);
    assertArrayEquals(TEXT, drain(channel.inboundMessages()));
  }

  @Test
  void aLostConnectionLosesNoText() throws IOException {
    byte[] file = Texts.lz78(TEXT);
    receive(Arrays.copyOf(file, file.length - 1));
    channel.unsafe().close(channel.voidPromise());
    channel.runPendingTasks();
    assertArrayEquals(TEXT, drain(channel.inboundMessages()));
    assertThrows(DecoderException.class, channel::checkException);
  }

  @Test
  void closingDropsWhatWaits() throws IOException {
    receive(Texts.lz78(TEXT));
    channel.finish();
    assertEquals(1, channel.inboundMessages().size());
    byte[] first = drain(channel.inboundMessages());
    assertArrayEquals(Arrays.copyOf(TEXT, first.length), first);
  }

  @Test
  void removalHandsOnWhatWaits() throws IOException {
    byte[] text = new byte[10 * PIECE];
    byte[] file = Texts.lz78(text);
    receive(file);
    channel.pipeline().remove(Lz78FrameDecoder.class);
    byte[] trailer = Arrays.copyOfRange(file, file.length - 18, file.length);
    assertArrayEquals(concat(text, trailer), drain(channel.inboundMessages()));
  }

  private void receive(byte[] bytes) {
    channel.writeInbound(channels.buffer(bytes));
  }
}
