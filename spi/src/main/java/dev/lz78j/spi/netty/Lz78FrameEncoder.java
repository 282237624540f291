package dev.lz78j.spi.netty;

import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.EncoderException;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.PromiseNotifier;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Compresses the {@link ByteBuf}s written to a channel into one member of {@code .lz78}, with one
 * dictionary for all of them. Other messages pass through, behind the text that was written before
 * them. Each channel needs its own handler.
 *
 * <p>After a flush the peer can decode all that was written. Closing the channel or removing the
 * handler ends the member, unless a write has failed: text that lacks something never looks whole.
 */
// "requires transitive" would make every user compile against Netty.
@SuppressWarnings({"exports", "FutureReturnValueIgnored"})
public final class Lz78FrameEncoder extends ChannelOutboundHandlerAdapter {
  private static final int CLOSE_TIMEOUT_SECONDS = 10;
  private static final int PIECE = 1 << 13;

  private final Lz78OutputStream encoder;

  /** Blocks wait here until the encoder returns, because sending one may call this handler. */
  private final Queue<byte[]> blocks = new ArrayDeque<>();

  /** The writes whose last bytes are still in the encoder. */
  private final List<ChannelPromise> unflushed = new ArrayList<>();

  private @Nullable ChannelFuture end;

  /** Creates an encoder with the default options. */
  public Lz78FrameEncoder() {
    this(Options.defaults());
  }

  /** Creates an encoder with the dictionary limit and the other limits of {@code options}. */
  public Lz78FrameEncoder(Options options) {
    encoder = new Lz78OutputStream(new BlockSink(), options);
  }

  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (!(message instanceof ByteBuf text)) {
      sendWrittenText(context);
      context.write(message, promise);
      return;
    }
    try {
      if (end != null) {
        throw new ClosedChannelException();
      }
      compress(text);
      unflushed.add(promise.unvoid());
    } catch (IOException e) {
      promise.tryFailure(e instanceof ClosedChannelException ? e : new EncoderException(e));
    } finally {
      text.release();
    }
    sendBlocks(context);
  }

  @Override
  public void flush(ChannelHandlerContext context) {
    sendWrittenText(context);
    context.flush();
  }

  @Override
  public void close(ChannelHandlerContext context, ChannelPromise promise) {
    ChannelFuture sent = endMember(context);
    if (sent.isDone()) {
      context.close(promise);
      return;
    }
    // A peer that has stopped reading must not keep the channel open. Closing fails the write.
    Future<?> timeout =
        context.executor().schedule(() -> context.close(), CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS);
    sent.addListener(
        done -> {
          timeout.cancel(false);
          context.close(promise);
        });
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    endMember(context);
  }

  private void compress(ByteBuf text) throws IOException {
    if (text.hasArray()) {
      encoder.write(text.array(), text.arrayOffset() + text.readerIndex(), text.readableBytes());
      return;
    }
    byte[] piece = new byte[Math.min(PIECE, text.readableBytes())];
    for (int index = text.readerIndex(); index < text.writerIndex(); ) {
      int count = Math.min(piece.length, text.writerIndex() - index);
      text.getBytes(index, piece, 0, count);
      encoder.write(piece, 0, count);
      index += count;
    }
  }

  private ChannelFuture endMember(ChannelHandlerContext context) {
    if (end == null) {
      ChannelPromise sent = context.newPromise();
      end = sent;
      sendRest(context, true, sent);
      context.flush();
    }
    return end;
  }

  /** Sends all text so far, so that nothing written after this can overtake it. */
  private void sendWrittenText(ChannelHandlerContext context) {
    if (!unflushed.isEmpty()) {
      sendRest(context, false, context.newPromise());
    }
    sendBlocks(context);
  }

  /** Sends what the encoder holds back. The waiting writes succeed or fail with {@code sent}. */
  private void sendRest(ChannelHandlerContext context, boolean last, ChannelPromise sent) {
    sent.addListener(new PromiseNotifier<>(false, unflushed.toArray(ChannelPromise[]::new)));
    unflushed.clear();
    try {
      if (last) {
        encoder.finish();
      } else {
        encoder.flush();
      }
    } catch (IOException e) {
      sent.tryFailure(new EncoderException(e));
      return;
    }
    sendBlocks(context);
    // Writes complete in order, so this one does after every block.
    context.write(Unpooled.EMPTY_BUFFER, sent);
  }

  private void sendBlocks(ChannelHandlerContext context) {
    for (byte[] block = blocks.poll(); block != null; block = blocks.poll()) {
      context.write(Unpooled.wrappedBuffer(block));
    }
  }

  private final class BlockSink extends OutputStream {
    @Override
    public void write(int b) {
      blocks.add(new byte[] {(byte) b});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      blocks.add(Arrays.copyOfRange(bytes, offset, offset + length));
    }
  }
}
