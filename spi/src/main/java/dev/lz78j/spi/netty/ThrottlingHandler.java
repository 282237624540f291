package dev.lz78j.spi.netty;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandler;
import io.netty.channel.ChannelPromise;
import java.net.SocketAddress;

/**
 * An inbound handler that also hears when the handlers behind it want more input, by {@code read},
 * or none at all, by {@code close}. The other outbound operations pass through.
 */
@SuppressWarnings("FutureReturnValueIgnored")
abstract class ThrottlingHandler extends ChannelInboundHandlerAdapter
    implements ChannelOutboundHandler {
  @Override
  public final void bind(
      ChannelHandlerContext context, SocketAddress local, ChannelPromise promise) {
    context.bind(local, promise);
  }

  @Override
  public final void connect(
      ChannelHandlerContext context,
      SocketAddress remote,
      SocketAddress local,
      ChannelPromise promise) {
    context.connect(remote, local, promise);
  }

  @Override
  public final void disconnect(ChannelHandlerContext context, ChannelPromise promise) {
    context.disconnect(promise);
  }

  @Override
  public final void deregister(ChannelHandlerContext context, ChannelPromise promise) {
    context.deregister(promise);
  }

  @Override
  public final void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    context.write(message, promise);
  }

  @Override
  public final void flush(ChannelHandlerContext context) {
    context.flush();
  }
}
