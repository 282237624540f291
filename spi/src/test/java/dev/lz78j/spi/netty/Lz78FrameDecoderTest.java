package dev.lz78j.spi.netty;

import static dev.lz78j.spi.Texts.concat;
import static dev.lz78j.spi.netty.Channels.drain;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.spi.Texts;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.DecoderException;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz78FrameDecoderTest {
  private static final byte[] SHORT = Texts.log(4);
  private static final byte[] LONG = Texts.log(6000);

  @RegisterExtension final Channels channels = new Channels();

  @Test
  void aLeakFailsATest() {
    ByteBuf kept = channels.buffer(SHORT);
    assertThrows(AssertionError.class, channels::assertNoLeak);
    kept.release();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1500, 1 << 20})
  void decodesMembersInAnyFragments(int largest) throws IOException {
    byte[] text = largest < 100 ? Texts.log(40) : LONG;
    byte[] file = concat(Texts.lz78(text), Texts.lz78(new byte[0]), Texts.lz78(SHORT));
    EmbeddedChannel channel = open();
    Random random = new Random(largest);
    for (int from = 0; from < file.length; ) {
      int to = Math.min(file.length, from + random.nextInt(largest + 1));
      channel.writeInbound(channels.buffer(file, from, to));
      from = to;
    }
    channel.finish();
    assertArrayEquals(concat(text, SHORT), drain(channel.inboundMessages()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 1 << 20})
  void readsOnAfterZeros(int fragment) throws IOException {
    byte[] member = Texts.lz78(SHORT);
    byte[] file = concat(member, new byte[1], member, new byte[512], member, new byte[20]);
    List<String> warnings = new ArrayList<>();
    var decoder = new Lz78FrameDecoder(Options.defaults().withWarningListener(warnings::add));
    EmbeddedChannel channel = channels.open(decoder);
    for (int from = 0; from < file.length; from += fragment) {
      channel.writeInbound(channels.buffer(file, from, Math.min(file.length, from + fragment)));
    }
    channel.finish();
    assertArrayEquals(concat(SHORT, SHORT, SHORT), drain(channel.inboundMessages()));
    String gap = "zeros between two members may stand for lost data (offset %d)";
    assertEquals(
        List.of(gap.formatted(member.length), gap.formatted(2 * member.length + 1)), warnings);
  }

  @Test
  void refusesZerosBetweenMembersIfStrict() throws IOException {
    EmbeddedChannel channel =
        channels.open(new Lz78FrameDecoder(Options.defaults().withStrict(true)));
    channel.writeInbound(channels.buffer(concat(Texts.lz78(SHORT), new byte[9])));
    ByteBuf next = channels.buffer(Texts.lz78(SHORT));
    assertFails(CorruptInputException.class, () -> channel.writeInbound(next));
    assertArrayEquals(SHORT, drain(channel.inboundMessages()));
  }

  @Test
  void refusesZerosBeforeTheFirstMember() throws IOException {
    ByteBuf file = channels.buffer(concat(new byte[1], Texts.lz78(SHORT)));
    assertFails(CorruptInputException.class, () -> open().writeInbound(file));
  }

  @Test
  void reportsEveryCutByThePeer() throws IOException {
    byte[] file = Texts.lz78(SHORT);
    assertFalse(open().finish());
    for (int length = 1; length < file.length; length++) {
      EmbeddedChannel channel = open();
      channel.writeInbound(channels.buffer(file, 0, length));
      channel.unsafe().close(channel.voidPromise());
      assertFails(CorruptInputException.class, channel::finish);
      drain(channel.inboundMessages());
    }
  }

  @Test
  void closingOnesOwnChannelIsSilent() throws IOException {
    byte[] file = Texts.lz78(SHORT);
    List<Function<EmbeddedChannel, ChannelFuture>> ways =
        List.of(
            EmbeddedChannel::close,
            EmbeddedChannel::disconnect,
            channel -> channel.pipeline().lastContext().close());
    for (var way : ways) {
      for (int length = 1; length < file.length; length++) {
        EmbeddedChannel channel = open(new Lz78FrameEncoder(), new ChannelInboundHandlerAdapter());
        channel.writeInbound(channels.buffer(file, 0, length));
        assertTrue(way.apply(channel).isSuccess());
        channel.finishAndReleaseAll();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"peer", "channel", "loop"})
  @SuppressWarnings("deprecation") // Netty 4.1 has no other group.
  void onlyThePeersCloseIsAnErrorOnASocket(String closer) throws Exception {
    BlockingQueue<Object> events = new LinkedBlockingQueue<>();
    ChannelHandler recorder =
        new ChannelInboundHandlerAdapter() {
          @Override
          public void channelRead(ChannelHandlerContext context, Object text) {
            events.add(ReferenceCountUtil.release(text));
          }

          @Override
          public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            events.add(cause.getClass());
          }

          @Override
          public void channelInactive(ChannelHandlerContext context) {
            events.add("closed");
          }
        };
    EventLoopGroup loop = new NioEventLoopGroup(1);
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Channel channel = new NioSocketChannel();
      channel.pipeline().addLast(new Lz78FrameDecoder(1 << 20), recorder);
      loop.register(channel).sync();
      channel.connect(server.getLocalSocketAddress()).sync();
      try (Socket peer = server.accept()) {
        OutputStream out = new Lz78OutputStream(peer.getOutputStream());
        out.write(SHORT);
        out.flush();
        assertEquals(true, events.poll(1, MINUTES));
        switch (closer) {
          case "peer" -> peer.shutdownOutput();
          case "channel" -> channel.close().sync();
          default -> loop.shutdownGracefully(0, 1, MINUTES).sync();
        }
        Object expected = closer.equals("peer") ? DecoderException.class : "closed";
        assertEquals(expected, events.poll(1, MINUTES));
      }
    } finally {
      loop.shutdownGracefully(0, 1, MINUTES).sync();
    }
  }

  @Test
  void reportsTruncationOnceAtHalfClose() throws IOException {
    EmbeddedChannel channel = open();
    channel.writeInbound(channels.buffer(Texts.lz78(SHORT), 0, 20));
    channel.pipeline().fireUserEventTriggered(ChannelInputShutdownEvent.INSTANCE);
    assertFails(CorruptInputException.class, channel::checkException);
    assertFalse(channel.finish());
  }

  @Test
  void firesNothingOfADamagedBlockOrAfterIt() throws IOException {
    byte[] file = Texts.lz78(SHORT);
    file[30] ^= 1;
    EmbeddedChannel channel = open();
    assertFails(CorruptInputException.class, () -> channel.writeInbound(channels.buffer(file)));
    channel.writeInbound(channels.buffer(Texts.lz78(SHORT)));
    assertFalse(channel.finish());
  }

  @Test
  void keepsToTheLimitInSmallBuffers() throws IOException {
    byte[] member = Texts.lz78(new byte[1 << 20]);
    EmbeddedChannel channel = channels.open(new Lz78FrameDecoder(1 << 20));
    channel.writeInbound(channels.buffer(member));
    for (Object text : channel.inboundMessages()) {
      assertTrue(((ByteBuf) text).readableBytes() <= 1 << 14);
    }
    assertEquals(1 << 20, drain(channel.inboundMessages()).length);
    assertFails(LimitExceededException.class, () -> channel.writeInbound(channels.buffer(member)));
    assertFalse(channel.finish());
  }

  @Test
  void keepsToTheMemoryLimit() throws IOException {
    var decoder = new Lz78FrameDecoder(Options.defaults().withMemoryLimit(1 << 16));
    EmbeddedChannel channel = channels.open(decoder);
    ByteBuf file = channels.buffer(Texts.lz78(LONG));
    assertFails(LimitExceededException.class, () -> channel.writeInbound(file));
    channel.finishAndReleaseAll();
  }

  @Test
  void forwardsWhatFollowsASingleMember() throws IOException {
    var decoder = new Lz78FrameDecoder(Options.defaults().withConcatenated(false));
    EmbeddedChannel channel = channels.open(decoder);
    channel.writeInbound(channels.buffer(concat(Texts.lz78(SHORT), LONG)), channels.buffer(SHORT));
    channel.finish();
    assertArrayEquals(concat(SHORT, LONG, SHORT), drain(channel.inboundMessages()));
  }

  @Test
  void passesOtherMessages() {
    EmbeddedChannel channel = open();
    channel.writeInbound("ping");
    assertEquals("ping", channel.readInbound());
  }

  @Test
  void readsAgainOnlyIfAReadYieldedNothing() throws IOException {
    int[] reads = {0};
    EmbeddedChannel channel = open();
    channel.config().setAutoRead(false);
    channel
        .pipeline()
        .addFirst(
            new ChannelOutboundHandlerAdapter() {
              @Override
              public void read(ChannelHandlerContext context) {
                reads[0]++;
              }
            });
    byte[] file = Texts.lz78(SHORT);
    channel.writeInbound(channels.buffer(file, 0, 20));
    assertEquals(1, reads[0]);
    channel.writeInbound(channels.buffer(file, 20, file.length));
    channel.pipeline().fireChannelReadComplete();
    assertEquals(1, reads[0]);
    assertArrayEquals(SHORT, drain(channel.inboundMessages()));
  }

  @Test
  void keepsTheOrderWhenTheNextHandlerCausesARead() throws IOException {
    byte[] file = Texts.lz78(LONG);
    ByteBuf rest = channels.buffer(file, file.length - 100, file.length);
    EmbeddedChannel channel = open(afterFirstText(next -> next.pipeline().fireChannelRead(rest)));
    channel.writeInbound(channels.buffer(file, 0, file.length - 100));
    channel.finish();
    assertArrayEquals(LONG, drain(channel.inboundMessages()));
  }

  @Test
  void stopsQuietlyWhenTheNextHandlerCloses() throws IOException {
    EmbeddedChannel channel =
        open(afterFirstText(next -> next.channel().close().syncUninterruptibly()));
    channel.writeInbound(channels.buffer(Texts.lz78(LONG)));
    assertEquals(1, channel.inboundMessages().size());
    byte[] first = drain(channel.inboundMessages());
    assertArrayEquals(Arrays.copyOf(LONG, first.length), first);
  }

  private EmbeddedChannel open(ChannelHandler... next) {
    EmbeddedChannel channel = channels.open(new Lz78FrameDecoder(1 << 30));
    channel.pipeline().addLast(next);
    return channel;
  }

  private static ChannelHandler afterFirstText(Consumer<ChannelHandlerContext> action) {
    return new ChannelInboundHandlerAdapter() {
      private boolean done;

      @Override
      public void channelRead(ChannelHandlerContext context, Object text) {
        context.fireChannelRead(text);
        if (!done) {
          done = true;
          action.accept(context);
        }
      }
    };
  }

  private static void assertFails(Class<? extends IOException> cause, Executable action) {
    assertInstanceOf(cause, assertThrows(DecoderException.class, action).getCause());
  }
}
