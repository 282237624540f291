package dev.lz78j.spi.hadoop;

import dev.lz78j.io.FinishableOutputStream;
import dev.lz78j.io.Lz78InputStream;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads and writes {@code .lz78} in Hadoop, under the name {@code lz78}. A file is one split. */
public final class Lz78Codec extends StreamCodec {
  /** Creates a codec that has the default options until it is given a configuration. */
  public Lz78Codec() {}

  @Override
  public String getDefaultExtension() {
    return Target.LZ78.extension();
  }

  @Override
  FinishableOutputStream encoder(OutputStream out, Options options) {
    return new Lz78OutputStream(out, options);
  }

  @Override
  InputStream decoder(InputStream in, Options options) {
    return new Lz78InputStream(in, options);
  }

  @Override
  boolean concatenates() {
    return true;
  }
}
