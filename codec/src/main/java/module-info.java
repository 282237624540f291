import org.jspecify.annotations.NullMarked;

/** Grammars and their LZ78 factorization. */
@NullMarked
@SuppressWarnings("module") // The friend module is compiled after this one.
module dev.lz78j.codec {
  requires static org.jspecify;

  exports dev.lz78j.codec;
  exports dev.lz78j.codec.engine to
      dev.lz78j.io;
  exports dev.lz78j.codec.grammar to
      dev.lz78j.io;
  exports dev.lz78j.codec.phrase to
      dev.lz78j.io;
  exports dev.lz78j.codec.support to
      dev.lz78j.io;
  exports dev.lz78j.codec.text to
      dev.lz78j.io;
}
