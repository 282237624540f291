package dev.lz78j.spi.netty;

import dev.lz78j.io.Options;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.ChannelInputShutdownReadComplete;
import io.netty.handler.codec.DecoderException;
import io.netty.util.ReferenceCountUtil;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses the {@code .lz78} that a channel receives, in fragments of any size, into {@link
 * ByteBuf}s of text. Like TCP it carries bytes and not message boundaries, so put framing behind
 * it.
 *
 * <pre>{@code
 * channel.pipeline().addLast(new Lz78FrameDecoder(1L << 30), new LineBasedFrameDecoder(8192), handler);
 * }</pre>
 *
 * <p>Each buffer has at most 16 KiB, and is fired only after the checksum of its block has been
 * verified. Other messages pass through, in their order. While {@code autoRead} is off, each {@code
 * read} yields one buffer. The rest waits here, still compressed, and the transport is not asked
 * for more until it is used up.
 *
 * <p>Damage, input in any other format, a limit that is exceeded, and a peer that closes inside a
 * member reach {@code exceptionCaught} as one {@link DecoderException}, whose cause says which. All
 * input after that is dropped. Closing one's own channel is no error.
 *
 * <p>Each channel needs its own handler. It decodes on the handler's executor, which is the
 * channel's event loop unless the pipeline was given another.
 */
// "requires transitive" would make every user compile against Netty.
@SuppressWarnings({"exports", "FutureReturnValueIgnored"})
public final class Lz78FrameDecoder extends ThrottlingHandler {
  private final DecodingQueue queue;

  /** The message that waits for a read. Between deliveries, null means that nothing waits. */
  private @Nullable Object next;

  /** Set while messages are fired, because the next handler may call back. */
  private boolean delivering;

  /** No later read will reach this handler, so nothing can wait for one. */
  private boolean leaving;

  // A read has stopped here and not reached the transport; no message has answered it yet.
  private boolean withheld;
  private boolean requested;

  // What has happened since the last channelReadComplete.
  private boolean received;
  private boolean fired;

  /**
   * Creates a decoder with a length limit, and otherwise {@link Options#defaults}.
   *
   * @param maxLength the most bytes of text over the life of the channel, 0 or more
   * @throws IllegalArgumentException if {@code maxLength} is out of range
   */
  public Lz78FrameDecoder(long maxLength) {
    this(Options.defaults().withMaxLength(maxLength));
  }

  /**
   * Creates a decoder with limits of its own. The peer chooses the size of the dictionary, so set a
   * memory limit for peers that are not trusted.
   *
   * @param options the limits on memory and on the bytes of text over the life of the channel. With
   *     {@link Options#withConcatenated withConcatenated(false)}, the bytes after the first member
   *     pass through as they are. Their listeners are called on the handler's executor
   */
  public Lz78FrameDecoder(Options options) {
    queue = new DecodingQueue(options);
  }

  /**
   * Takes input, and fires the text that it completes for as long as that is wanted.
   *
   * @param context this handler's place in the pipeline
   * @param message a {@link ByteBuf}, which this handler releases, or anything else to pass on
   */
  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    received = true;
    queue.add(message);
    if (isIdle()) {
      // Some read has brought this, and the first message is its answer.
      deliver(context, () -> fireWanted(context, true));
    }
  }

  /**
   * Passes the event on. With {@code autoRead} off, reads again if the last read yielded no text.
   *
   * @param context this handler's place in the pipeline
   */
  @Override
  public void channelReadComplete(ChannelHandlerContext context) {
    boolean starved = received && !fired && isIdle();
    received = false;
    fired = false;
    // Whoever asked for this read has got nothing from it, and will not ask again.
    if (starved && queue.isDecoding() && !isAutoRead(context)) {
      context.read();
    }
    context.fireChannelReadComplete();
  }

  /**
   * Fires text that waits here, and asks the transport for more only if there is none.
   *
   * @param context this handler's place in the pipeline
   * @since 1.1
   */
  @Override
  public void read(ChannelHandlerContext context) {
    if (isIdle()) {
      context.read();
      return;
    }
    withheld = true;
    requested = true;
    resume(context);
  }

  /**
   * Passes an event on. One that says that the input was shut down waits behind the text.
   *
   * @param context this handler's place in the pipeline
   * @param event any event of the pipeline
   */
  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (isEndOfInput(event)) {
      queue.add(event);
      resume(context);
    } else {
      context.fireUserEventTriggered(event);
    }
  }

  /**
   * Drops the text that waits and all later input, as a socket drops what was not read. A member
   * that the peer has not ended is then no error.
   *
   * @param context this handler's place in the pipeline
   * @param promise completes when the channel is closed
   * @since 1.1
   */
  @Override
  public void close(ChannelHandlerContext context, ChannelPromise promise) {
    queue.startDropping();
    if (next instanceof ByteBuf) {
      ReferenceCountUtil.release(next);
      next = null;
    }
    resume(context);
    context.close(promise);
  }

  /**
   * Fires all text that waits, and reports an input that ends inside a member, unless this side has
   * closed the channel or is shutting its event loop down.
   *
   * @param context this handler's place in the pipeline
   */
  @Override
  public void channelInactive(ChannelHandlerContext context) {
    leaving = true;
    resume(context);
    if (context.channel().eventLoop().isShuttingDown()) {
      queue.startDropping(); // The loop closes its channels past their handlers.
    }
    endInput(context);
    context.fireChannelInactive();
  }

  /**
   * Fires the text of the current block, and then the remaining input as it is.
   *
   * @param context this handler's place in the pipeline
   */
  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    leaving = true;
    queue.startForwarding();
    resume(context);
  }

  private boolean isIdle() {
    return !delivering && next == null;
  }

  /** Fires outside a read of the transport, and so has to say when it is done. */
  private void resume(ChannelHandlerContext context) {
    deliver(
        context,
        () -> {
          while (fireWanted(context, false)) {
            fired = false;
            context.fireChannelReadComplete();
          }
        });
  }

  private void deliver(ChannelHandlerContext context, Runnable firing) {
    if (delivering) {
      return;
    }
    delivering = true;
    try {
      firing.run();
    } finally {
      delivering = false;
    }
    if (withheld && next == null) {
      boolean wanted = requested || isAutoRead(context);
      withheld = false;
      requested = false;
      if (wanted) {
        context.read();
      }
    }
  }

  /** Fires messages for as long as they are wanted, and returns whether there was any. */
  private boolean fireWanted(ChannelHandlerContext context, boolean firstIsWanted) {
    boolean any = false;
    for (Object message = peek(context); message != null; message = peek(context)) {
      if (isEndOfInput(message)) {
        next = null;
        endInput(context);
        context.fireUserEventTriggered(message);
      } else if ((firstIsWanted && !any) || requested || leaving || isAutoRead(context)) {
        next = null;
        any = true;
        fire(context, message);
      } else {
        break;
      }
    }
    return any;
  }

  private @Nullable Object peek(ChannelHandlerContext context) {
    try {
      next = next == null ? queue.poll(context.alloc()) : next;
      return next;
    } catch (IOException e) {
      fail(context, e);
      return peek(context);
    }
  }

  /** Notices a close that bypassed this handler, whose event comes only after this read. */
  private void fire(ChannelHandlerContext context, Object message) {
    boolean wasOpen = context.channel().isOpen();
    requested = false;
    fired = true;
    context.fireChannelRead(message);
    if (wasOpen && !context.channel().isOpen()) {
      queue.startDropping();
    }
  }

  private void endInput(ChannelHandlerContext context) {
    try {
      queue.checkEnd();
      queue.startDropping();
    } catch (IOException e) {
      fail(context, e);
    }
  }

  private void fail(ChannelHandlerContext context, IOException cause) {
    queue.startDropping();
    context.fireExceptionCaught(new DecoderException(cause.getMessage(), cause));
  }

  private static boolean isEndOfInput(Object event) {
    return event instanceof ChannelInputShutdownEvent
        || event instanceof ChannelInputShutdownReadComplete;
  }

  private static boolean isAutoRead(ChannelHandlerContext context) {
    return context.channel().config().isAutoRead();
  }
}
