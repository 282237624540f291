package dev.lz78j.io;

import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.pipeline.PushEncoding;
import java.io.IOException;
import java.io.OutputStream;

/** The base of the output streams that encode what is written. */
abstract sealed class EncodingOutputStream extends FinishableOutputStream
    permits Lz78OutputStream, ZOutputStream {
  private final PushEncoding encoding;

  EncodingOutputStream(OutputStream out, Scheme scheme, Options options) {
    super(out);
    encoding = new PushEncoding(out, scheme, options);
  }

  @Override
  final void take(byte[] bytes, int offset, int count) throws IOException {
    encoding.write(bytes, offset, count);
  }

  @Override
  final void drain() throws IOException {
    encoding.drain();
  }

  @Override
  final void end() throws IOException {
    encoding.finish();
  }

  @Override
  final void release() {
    encoding.close();
  }
}
