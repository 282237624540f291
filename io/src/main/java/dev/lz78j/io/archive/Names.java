package dev.lz78j.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Consumer;

/** Decodes names in an archive that does not say how they are encoded. */
final class Names {
  private Names() {}

  /** Reads UTF-8 if the bytes are that, and otherwise a charset in which no two names are alike. */
  static String decode(byte[] bytes, Charset fallback, Consumer<String> warnings) {
    String name = new String(bytes, UTF_8);
    if (!Arrays.equals(name.getBytes(UTF_8), bytes)) {
      name = new String(bytes, fallback);
      warnings.accept(name + ": the name is not UTF-8; read as " + fallback);
    }
    return name;
  }
}
