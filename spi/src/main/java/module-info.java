import dev.lz78j.spi.compress.Lz78CompressorProvider;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.jspecify.annotations.NullMarked;

/** Plugins for commons-compress, Netty and Hadoop. */
@NullMarked
module dev.lz78j.spi {
  requires transitive dev.lz78j.io;
  requires transitive org.apache.commons.compress;
  requires static org.jspecify;

  exports dev.lz78j.spi.compress;

  provides CompressorStreamProvider with
      Lz78CompressorProvider;
}
