package dev.lz78j.io.similarity;

import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.pipeline.Failures;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** One of the texts of a matrix, with the name that its warnings and failures begin with. */
public final class NamedText {
  final String name;
  final Origin origin;
  private final Set<String> warnings = new HashSet<>();

  /** Names a text. */
  public NamedText(String name, Origin origin) {
    this.name = name;
    this.origin = origin;
  }

  /** Opens a text to measure it, with a warning if it is a list of such measures. */
  static OpenSource open(Origin origin, Options options) throws IOException {
    OpenSource source = OpenSource.of(origin, options, OpenSource.Unknown.PLAIN);
    try {
      if (source.format == Format.PLAIN
          && options.format().isEmpty()
          && (source.in.startsWith('l', 'z', 'j', 'd', ':')
              || source.in.startsWith(0xef, 0xbb, 0xbf, 'l', 'z', 'j', 'd', ':'))) {
        source.in.warn(
            "read as a text, though it looks like a list of digests;"
                + " 'lz78 compare' and 'lz78 ncd --digests' take those");
      }
      return source;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, source);
      throw e;
    }
  }

  /** Returns whether the text can be opened more than once. */
  boolean isRepeatable() {
    return origin instanceof Origin.File file
        ? Files.isRegularFile(file.path())
        : origin instanceof Origin.Grammar;
  }

  /** Returns options that pass each warning on once, with the name, one thread at a time. */
  Options warningOnce(Options options) {
    Consumer<String> listener = options.warningListener();
    return options.withWarningListener(
        warning -> {
          synchronized (listener) {
            if (warnings.add(warning)) {
              listener.accept(name + ": " + warning);
            }
          }
        });
  }
}
