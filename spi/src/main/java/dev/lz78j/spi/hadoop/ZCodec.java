package dev.lz78j.spi.hadoop;

import dev.lz78j.io.FinishableOutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.ZInputStream;
import dev.lz78j.io.ZOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads and writes Unix {@code .Z} in Hadoop, under the name {@code z}. A file is one split. */
public sealed class ZCodec extends StreamCodec permits LowerCaseZCodec {
  /** Creates a codec that has the default options until it is given a configuration. */
  public ZCodec() {}

  @Override
  public String getDefaultExtension() {
    return Target.Z.extension();
  }

  @Override
  FinishableOutputStream encoder(OutputStream out, Options options) {
    return new ZOutputStream(out, options);
  }

  @Override
  InputStream decoder(InputStream in, Options options) {
    return new ZInputStream(in, options);
  }

  @Override
  boolean concatenates() {
    return false;
  }
}
