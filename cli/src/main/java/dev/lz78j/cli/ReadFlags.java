package dev.lz78j.cli;

import dev.lz78j.codec.Engine;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command, most of which are settings of {@link Options}. */
final class ReadFlags {
  private Options options =
      Options.defaults().withThreads(Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--from",
      order = 20,
      paramLabel = "FORMAT",
      completionCandidates = FormatNames.class,
      description = "Read the input as one of: ${COMPLETION-CANDIDATES}. Default: detected.")
  @Nullable String from;

  @Option(
      names = "--engine",
      order = 21,
      paramLabel = "ENGINE",
      description = "auto (default), index or scan. All give the same output.")
  Engine engine = options.engine();

  @Option(
      names = "--dictionary",
      order = 22,
      paramLabel = "N",
      converter = Sizes.Count.class,
      description =
          "Restart the dictionary after N phrases, or never if N is 'unlimited'. Default: 2^24 in"
              + " .lz78 files, else unlimited.")
  @Nullable Integer dictionary;

  @Option(
      names = "--no-verify",
      order = 23,
      description = "Skip the checksums of other tools' formats.")
  boolean noVerify;

  @Option(names = "--strict", order = 24, description = "Make trailing bytes an error.")
  boolean strict;

  @Option(
      names = "--memory",
      order = 30,
      paramLabel = "SIZE",
      converter = Sizes.class,
      description = "Use at most this much, such as 512M or 2^30. Default: most of the Java heap.")
  long memory = options.memoryLimit();

  @Option(
      names = "--max-length",
      order = 31,
      paramLabel = "SIZE",
      converter = Sizes.class,
      description = "Refuse a longer text. Default: 2^44.")
  long maxLength = options.maxLength();

  @Option(
      names = "--max-rules",
      order = 32,
      paramLabel = "N",
      converter = Sizes.Count.class,
      description = "Refuse a grammar of more rules. Default: 2^28.")
  int maxRules = options.maxRules();

  @Option(
      names = "--max-nesting",
      order = 33,
      paramLabel = "N",
      description = "Refuse an archive entry under more layers of compression. Default: 8.")
  int maxNesting = options.maxNesting();

  @Option(
      names = {"-T", "--threads"},
      order = 34,
      paramLabel = "N",
      description = "Use N threads. Default, or 0: one for each processor.")
  int threads;

  @Option(
      names = {"-q", "--quiet"},
      order = 40,
      description = "Print only errors, and no progress bar.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      order = 41,
      description = "Say what was done, by which engine and why.")
  boolean verbose;

  /**
   * Returns the options that the flags stand for.
   *
   * @throws IllegalArgumentException if a value is out of range
   */
  Options toOptions() {
    if (from != null && !from.equalsIgnoreCase("auto")) {
      options = options.withFormat(Format.forId(from).orElseThrow(this::unknownFormat));
    }
    if (dictionary != null) {
      options = options.withDictionaryLimit(dictionary);
    }
    return options
        .withEngine(engine)
        .withVerify(!noVerify)
        .withStrict(strict)
        .withMemoryLimit(Math.min(memory, options.memoryLimit()))
        .withMaxLength(maxLength)
        .withMaxRules(maxRules)
        .withMaxNesting(maxNesting)
        .withThreads(threads == 0 ? options.threads() : threads);
  }

  private IllegalArgumentException unknownFormat() {
    return new IllegalArgumentException(
        "--from takes one of " + String.join(", ", new FormatNames()) + ", not '" + from + "'");
  }

  /** The values of {@code --from}. */
  static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Format.values()).map(Format::id).iterator();
    }
  }
}
