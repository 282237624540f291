package dev.lz78j.spi.netty;

import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.job.Job;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.EncoderException;
import io.netty.util.concurrent.Future;
import io.netty.util.concurrent.PromiseCombiner;
import io.netty.util.concurrent.PromiseNotifier;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Compresses the {@link ByteBuf}s that are written to a channel. The bytes on the wire are one
 * member of {@code .lz78}, with one dictionary for the life of the channel, so the peer may be an
 * {@link Lz78FrameDecoder} or any other reader of that format.
 *
 * <pre>{@code
 * channel.pipeline().addLast(new Lz78FrameEncoder());
 * channel.writeAndFlush(Unpooled.copiedBuffer("abracadabra", UTF_8));
 * }</pre>
 *
 * <p>After a flush the peer can decode all that was written. Closing the channel or removing the
 * handler ends the member. Once a write has failed, all later ones fail and the member is never
 * ended, so that a text with a gap cannot look complete.
 *
 * <p>Each channel needs its own handler. It compresses on the handler's executor, which is the
 * channel's event loop unless the pipeline was given another.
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

  /** Completes once all blocks so far have, and succeeds if they all do. Null before the first. */
  private @Nullable ChannelFuture sent;

  /** Why a block did not reach the wire. The peer could decode none after it, so none is sent. */
  private @Nullable Throwable refusal;

  private @Nullable ChannelFuture end;

  /**
   * Creates an encoder with {@link Options#defaults}. Its dictionary restarts after 2<sup>20</sup>
   * phrases, which take about 25 MB.
   */
  public Lz78FrameEncoder() {
    this(Options.defaults());
  }

  /**
   * Creates an encoder with settings of its own.
   *
   * @param options the dictionary limit, and the limits on memory and on the bytes of text over the
   *     life of the channel; their listeners are called on the handler's executor, and their thread
   *     count is ignored
   */
  public Lz78FrameEncoder(Options options) {
    // Blocks may be queued only by the executor that sends them.
    Job job = Job.onEventLoop(options.withThreads(1));
    encoder = new Lz78OutputStream(new BlockSink(), job.asOptions());
  }

  /**
   * Compresses and releases a buffer. Any other message passes through as it is, behind the text
   * that was written before it.
   *
   * @param context this handler's place in the pipeline
   * @param message a {@link ByteBuf} of text, or anything else
   * @param promise succeeds after the next flush, once all text up to this message is written. It
   *     fails with an {@link EncoderException} if a limit is exceeded, with a {@link
   *     ClosedChannelException} after the member's end, and with the cause that the transport or a
   *     handler nearer the wire gave for refusing a block
   */
  @Override
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (!(message instanceof ByteBuf text)) {
      sendWrittenText(context);
      context.write(message, promise);
      return;
    }
    try {
      if (end != null || refusal != null) {
        promise.tryFailure(refusal != null ? refusal : new ClosedChannelException());
      } else {
        compress(text);
        unflushed.add(promise.unvoid());
      }
    } catch (IOException e) {
      promise.tryFailure(new EncoderException(e));
    } finally {
      text.release();
    }
    sendBlocks(context);
  }

  /**
   * Sends all text so far, in a form that the peer can decode at once.
   *
   * @param context this handler's place in the pipeline
   */
  @Override
  public void flush(ChannelHandlerContext context) {
    sendWrittenText(context);
    context.flush();
  }

  /**
   * Ends the member, and closes the channel once that is sent, or after 10 seconds.
   *
   * @param context this handler's place in the pipeline
   * @param promise completes when the channel is closed; whether text was sent is told by the
   *     promises of the writes
   */
  @Override
  public void close(ChannelHandlerContext context, ChannelPromise promise) {
    ChannelFuture ended = endMember(context);
    if (ended.isDone()) {
      context.close(promise);
      return;
    }
    // A peer that has stopped reading must not keep the channel open. Closing fails the write.
    Future<?> timeout =
        context.executor().schedule(() -> context.close(), CLOSE_TIMEOUT_SECONDS, TimeUnit.SECONDS);
    ended.addListener(
        done -> {
          timeout.cancel(false);
          context.close(promise);
        });
  }

  /**
   * Ends the member. Later writes reach the wire uncompressed.
   *
   * @param context the place that this handler had in the pipeline
   */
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
      ChannelPromise ended = context.newPromise();
      end = ended;
      sendRest(context, true, ended);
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

  /** Sends what the encoder holds back. The waiting writes succeed or fail with {@code done}. */
  private void sendRest(ChannelHandlerContext context, boolean last, ChannelPromise done) {
    done.addListener(new PromiseNotifier<>(false, unflushed.toArray(ChannelPromise[]::new)));
    unflushed.clear();
    try {
      if (last) {
        encoder.finish();
      } else {
        encoder.flush();
      }
    } catch (IOException e) {
      done.tryFailure(new EncoderException(e));
      return;
    }
    if (blocks.isEmpty()) {
      blocks.add(new byte[0]); // The writes were empty, and still wait for the flush.
    }
    sendBlocks(context);
    Objects.requireNonNull(sent).addListener(new PromiseNotifier<>(false, done));
  }

  private void sendBlocks(ChannelHandlerContext context) {
    for (byte[] block = blocks.poll(); block != null; block = blocks.poll()) {
      if (refusal == null) {
        context.write(Unpooled.wrappedBuffer(block), promiseOfBlock(context));
      }
    }
  }

  /** A handler nearer the wire may complete writes in any order, so each block has its promise. */
  private ChannelPromise promiseOfBlock(ChannelHandlerContext context) {
    ChannelPromise block = context.newPromise();
    block.addListener(done -> refusal = refusal == null ? done.cause() : refusal);
    PromiseCombiner both = new PromiseCombiner(context.executor());
    both.addAll(sent == null ? context.newSucceededFuture() : sent, (Future<Void>) block);
    ChannelPromise all = context.newPromise();
    both.finish(all);
    sent = all;
    return block;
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
