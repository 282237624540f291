package dev.lz78j.io;

import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.pipeline.PushEncoding;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The base of the output streams that encode what is written. */
abstract sealed class EncodingOutputStream extends FinishableOutputStream
    permits Lz78OutputStream, ZOutputStream {
  private @Nullable PushEncoding encoding;

  EncodingOutputStream(OutputStream out, Scheme scheme, Options options) {
    super(out);
    encoding = new PushEncoding(out, scheme, options);
  }

  @Override
  final void take(byte[] bytes, int offset, int count) throws IOException {
    Objects.requireNonNull(encoding).write(bytes, offset, count);
  }

  @Override
  final void drain() throws IOException {
    Objects.requireNonNull(encoding).drain();
  }

  @Override
  final void end() throws IOException {
    Objects.requireNonNull(encoding).finish();
  }

  @Override
  final void release() {
    if (encoding != null) {
      encoding.close();
      encoding = null;
    }
  }
}
