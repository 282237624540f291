package dev.lz78j.spi.netty;

import dev.lz78j.io.Options;
import dev.lz78j.io.format.lz78.Lz78Decoder;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.handler.codec.DecoderException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Turns the {@code .lz78} that a channel receives, in fragments of any size, into {@link ByteBuf}s
 * of text. Each has at most 16 KiB, and is fired as soon as the checksum of its block has held.
 * Other messages pass through. Each channel needs its own handler.
 *
 * <p>Bad data, a limit that is exceeded, and input that ends inside a member are one {@link
 * DecoderException}, whose cause says which. All input after that is dropped.
 */
@SuppressWarnings("exports") // "requires transitive" would make every user compile against Netty.
public final class Lz78FrameDecoder extends ChannelInboundHandlerAdapter {
  private static final int PIECE = 1 << 14;

  private enum State {
    DECODING,
    FORWARDING,
    DROPPING
  }

  private final Options options;

  /** Input waits here while text is fired, because the next handler may cause another read. */
  private final Queue<ByteBuf> input = new ArrayDeque<>();

  private State state = State.DECODING;
  private @Nullable Lz78Decoder decoder;
  private boolean draining;
  private boolean received;
  private boolean fired;

  // Carries compressed bytes to the decoder and text from it. Neither stays here between calls.
  private final byte[] piece = new byte[PIECE];

  /** Creates a decoder that yields at most {@code maxLength} bytes in the life of its channel. */
  public Lz78FrameDecoder(long maxLength) {
    this(Options.defaults().withMaxLength(maxLength));
  }

  /**
   * Creates a decoder with the length limit and the memory limit of {@code options}. If they ask
   * for one member only, the bytes after it pass through as they are.
   */
  public Lz78FrameDecoder(Options options) {
    this.options = options;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (message instanceof ByteBuf bytes) {
      received = true;
      input.add(bytes);
      drain(context);
    } else {
      fired = true;
      context.fireChannelRead(message);
    }
  }

  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    boolean starved = received && !fired;
    received = false;
    fired = false;
    // Whoever asked for this read has got nothing from it, and will not ask again.
    if (starved && state == State.DECODING && !context.channel().config().isAutoRead()) {
      context.read();
    }
    context.fireChannelReadComplete();
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent) {
      endInput(context);
    }
    context.fireUserEventTriggered(event);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    endInput(context);
    context.fireChannelInactive();
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    if (state == State.DECODING) {
      stop(State.FORWARDING);
    }
  }

  private void drain(ChannelHandlerContext context) {
    if (draining) {
      return;
    }
    draining = true;
    try {
      for (ByteBuf bytes = input.poll(); bytes != null; bytes = input.poll()) {
        consume(context, bytes);
      }
    } finally {
      draining = false;
    }
  }

  private void consume(ChannelHandlerContext context, ByteBuf bytes) {
    try {
      while (state == State.DECODING && bytes.isReadable()) {
        decoder = decoder == null ? new Lz78Decoder(options) : decoder;
        decodePart(context, decoder, bytes);
      }
      if (state == State.FORWARDING && bytes.isReadable()) {
        context.fireChannelRead(bytes.retain());
      }
    } catch (IOException e) {
      fail(context, e);
    } finally {
      bytes.release();
    }
  }

  /** Feeds no further than the end of a block, and fires all the text that this completes. */
  private void decodePart(ChannelHandlerContext context, Lz78Decoder decoder, ByteBuf bytes)
      throws IOException {
    int count = Math.min(Math.min(PIECE, decoder.wanted()), bytes.readableBytes());
    bytes.readBytes(piece, 0, count);
    decoder.feed(piece, 0, count);
    if (decoder.isBetweenMembers() && !options.concatenated()) {
      stop(State.FORWARDING);
    }
    while (state != State.DROPPING && (count = decoder.read(piece, 0, PIECE)) > 0) {
      fire(context, context.alloc().buffer(count).writeBytes(piece, 0, count));
    }
  }

  /** Lets the next handler stop a flood by closing, whose event comes only after this read. */
  private void fire(ChannelHandlerContext context, ByteBuf text) {
    boolean wasOpen = context.channel().isOpen();
    fired = true;
    context.fireChannelRead(text);
    if (wasOpen && !context.channel().isOpen()) {
      stop(State.DROPPING);
    }
  }

  private void endInput(ChannelHandlerContext context) {
    if (decoder != null && !decoder.isBetweenMembers()) {
      fail(context, decoder.truncated());
    }
    stop(State.DROPPING);
  }

  private void fail(ChannelHandlerContext context, IOException cause) {
    stop(State.DROPPING);
    context.fireExceptionCaught(new DecoderException(cause.getMessage(), cause));
  }

  private void stop(State next) {
    state = next;
    decoder = null;
  }
}
