package dev.lz78j.spi.netty;

import static dev.lz78j.spi.Texts.concat;
import static dev.lz78j.spi.netty.Channels.drain;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Lz78InputStream;
import dev.lz78j.io.Options;
import dev.lz78j.spi.Texts;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.util.ReferenceCountUtil;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("FutureReturnValueIgnored") // An embedded channel works at once.
class Lz78FrameEncoderTest {
  private static final byte[] SHORT = Texts.log(4);
  private static final byte[] LONG = Texts.log(20_000);

  @RegisterExtension final Channels channels = new Channels();

  private final EmbeddedChannel channel = channels.open(new Lz78FrameEncoder());

  @Test
  void thePeerReadsEachFlushedMessageAtOnce() {
    EmbeddedChannel peer = channels.open(new Lz78FrameDecoder(1 << 30));
    for (byte[] message : new byte[][] {{1}, {1}, {1}, {}, SHORT, LONG, SHORT}) {
      assertTrue(channel.writeAndFlush(channels.buffer(message)).isSuccess());
      peer.writeInbound(channels.buffer(drain(channel.outboundMessages())));
      assertArrayEquals(message, drain(peer.inboundMessages()));
    }
    channel.finish();
    peer.writeInbound(channels.buffer(drain(channel.outboundMessages())));
    assertFalse(peer.finish());
  }

  @Test
  void writesWhatTheStreamWritesFromEveryKindOfBuffer() throws IOException {
    ByteBuf heap = channels.allocator.heapBuffer().writeZero(5).writeBytes(SHORT);
    channel.write(heap.slice(2, 3 + SHORT.length).skipBytes(3));
    channel.write(channels.allocator.directBuffer().writeZero(5).writeBytes(LONG).skipBytes(5));
    channel.write(
        channels
            .allocator
            .compositeBuffer()
            .addComponents(true, channels.buffer(SHORT), channels.buffer(SHORT)));
    channel.finish();
    assertArrayEquals(
        Texts.lz78(concat(SHORT, LONG, SHORT, SHORT)), drain(channel.outboundMessages()));
  }

  @Test
  void aWriteIsDoneOnlyWhenItIsFlushed() {
    ChannelFuture write = channel.write(channels.buffer(SHORT));
    channel.write(channels.buffer(SHORT), channel.voidPromise());
    assertFalse(write.isDone());
    channel.flush();
    assertTrue(write.isSuccess());
    channel.finishAndReleaseAll();
  }

  @Test
  void closingWithoutAWriteSendsAnEmptyMember() throws IOException {
    channel.finish();
    assertArrayEquals(Texts.lz78(new byte[0]), drain(channel.outboundMessages()));
  }

  @Test
  void removalEndsTheMember() throws IOException {
    channel.write(channels.buffer(SHORT));
    channel.pipeline().remove(Lz78FrameEncoder.class);
    channel.writeOutbound(channels.buffer(SHORT));
    assertArrayEquals(concat(Texts.lz78(SHORT), SHORT), drain(channel.outboundMessages()));
  }

  @Test
  void passesOtherMessages() {
    channel.writeOutbound("ping");
    assertEquals("ping", channel.readOutbound());
  }

  @Test
  void anotherMessageStaysBehindTheTextBeforeIt() {
    channel.write(channels.buffer(SHORT));
    channel.write("ping");
    channel.write(channels.buffer(LONG));
    channel.write("pong");
    channel.finish();

    EmbeddedChannel peer = channels.open(new Lz78FrameDecoder(1 << 30));
    peer.writeInbound(channel.outboundMessages().toArray());
    assertArrayEquals(SHORT, drain(peer.inboundMessages()));
    assertEquals("ping", peer.readInbound());
    assertArrayEquals(LONG, drain(peer.inboundMessages()));
    assertEquals("pong", peer.readInbound());
    assertFalse(peer.finish());
  }

  @Test
  void aFailedWriteLeavesTheMemberOpen() {
    var limited = channels.open(new Lz78FrameEncoder(Options.defaults().withMaxLength(1000)));
    limited.writeOutbound(channels.buffer(SHORT));
    ChannelFuture write = limited.writeAndFlush(channels.buffer(LONG));
    assertInstanceOf(LimitExceededException.class, write.cause().getCause());
    assertTrue(limited.close().isSuccess());
    byte[] sent = drain(limited.outboundMessages());
    assertThrows(CorruptInputException.class, () -> textOf(sent));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fails", "throws", "fails later"})
  void aRefusedBlockFailsItsWriteAndAllLaterOnes(String how) {
    RuntimeException cause = new IllegalStateException("over the quota");
    for (int refused = 0; refused < 3; refused++) {
      int[] before = {refused};
      List<ChannelPromise> undecided = new ArrayList<>();
      ChannelHandler quota =
          new ChannelOutboundHandlerAdapter() {
            @Override
            public void write(ChannelHandlerContext context, Object block, ChannelPromise promise) {
              if (before[0]-- != 0) {
                context.write(block, promise);
                return;
              }
              ReferenceCountUtil.release(block);
              switch (how) {
                case "fails" -> promise.setFailure(cause);
                case "throws" -> throw cause;
                default -> undecided.add(promise);
              }
            }
          };
      EmbeddedChannel limited = channels.open(quota, new Lz78FrameEncoder());
      ChannelFuture first = limited.writeAndFlush(channels.buffer(LONG));
      ChannelFuture second = limited.writeAndFlush(channels.buffer(SHORT));
      undecided.forEach(promise -> promise.setFailure(cause));
      assertSame(cause, first.cause());
      assertSame(cause, second.cause());
      assertSame(cause, limited.writeAndFlush(channels.buffer(SHORT)).cause());
      limited.write(channels.buffer(SHORT), limited.voidPromise());
      assertSame(cause, assertThrows(RuntimeException.class, limited::checkException));
      assertTrue(limited.close().isSuccess());
      byte[] sent = drain(limited.outboundMessages());
      assertThrows(IOException.class, () -> textOf(sent));
    }
  }

  @Test
  void aLostConnectionFailsTheWaitingWrites() {
    ChannelFuture write = channel.write(channels.buffer(SHORT));
    channel.unsafe().close(channel.voidPromise());
    channel.runPendingTasks();
    assertInstanceOf(ClosedChannelException.class, write.cause());
  }

  @Test
  void closesThoughThePeerNeverReads() {
    channel.freezeTime();
    channel
        .pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void flush(ChannelHandlerContext context) {}
            });
    ChannelFuture closing = channel.pipeline().close();
    assertTrue(channel.isOpen());
    assertInstanceOf(ClosedChannelException.class, channel.write(channels.buffer(SHORT)).cause());
    channel.advanceTimeBy(10, SECONDS);
    channel.runPendingTasks();
    assertTrue(closing.isSuccess());
    assertFalse(channel.isOpen());
  }

  @Test
  void survivesAWriteFromWithinAWrite() throws IOException {
    channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(1, 2));
    channel
        .pipeline()
        .addLast(
            new ChannelInboundHandlerAdapter() {
              @Override
              public void channelWritabilityChanged(ChannelHandlerContext context) {
                context.pipeline().remove(this).writeAndFlush(channels.buffer(SHORT));
              }
            });
    channel.write(channels.buffer(LONG));
    channel.finish();
    assertArrayEquals(concat(LONG, SHORT), textOf(drain(channel.outboundMessages())));
  }

  private static byte[] textOf(byte[] file) throws IOException {
    try (InputStream in = new Lz78InputStream(new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }
}
