import org.jspecify.annotations.NullMarked;

/** Formats, detection, streams and the transcoder. */
@NullMarked
@SuppressWarnings("module") // Friends compile later.
module dev.lz78j.io {
  requires transitive dev.lz78j.codec;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;
  requires static io.netty.buffer;
  requires static org.jspecify;

  exports dev.lz78j.io;
  exports dev.lz78j.io.netty;
  exports dev.lz78j.io.format.lz78 to
      dev.lz78j.spi;
  exports dev.lz78j.io.job to
      dev.lz78j.spi;
}
