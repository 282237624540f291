package dev.lz78j.io;

import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.plain.PlainFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The input formats. Those with a signature are recognised by their content, the others by the
 * ending of the file's name or through {@link Options#withFormat}.
 */
@SuppressWarnings("ImmutableEnumChecker") // Readers have no state, and the lists are unmodifiable.
public enum Format {
  /** Bytes that stand for themselves. */
  PLAIN("plain", new PlainFormat());

  private final String id;
  private final FormatReader reader;
  private final List<String> extensions;

  Format(String id, FormatReader reader, String... extensions) {
    this.id = id;
    this.reader = reader;
    this.extensions = List.of(extensions);
  }

  /** Returns the format whose {@link #id} this is, in any case. */
  public static Optional<Format> forId(String id) {
    return Arrays.stream(values()).filter(format -> format.id.equalsIgnoreCase(id)).findFirst();
  }

  /** Returns the name of this format in messages and on the command line. */
  public String id() {
    return id;
  }

  /** Returns the usual endings of file names, each with its dot. */
  public List<String> extensions() {
    return extensions;
  }

  FormatReader reader() {
    return reader;
  }
}
