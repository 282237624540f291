import dev.lz78j.spi.compress.Lz78CompressorProvider;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.jspecify.annotations.NullMarked;

/**
 * Plugins for commons-compress, Netty and Hadoop. The codecs for Hadoop are not declared here:
 * Hadoop is no module, and to provide its service would make every user need it.
 */
@NullMarked
module dev.lz78j.spi {
  requires transitive dev.lz78j.io;
  requires transitive org.apache.commons.compress;
  requires static io.netty.buffer;
  requires static io.netty.codec;
  requires static io.netty.common;
  requires static io.netty.transport;
  requires static org.jspecify;

  exports dev.lz78j.spi.compress;
  exports dev.lz78j.spi.netty;

  provides CompressorStreamProvider with
      Lz78CompressorProvider;
}
