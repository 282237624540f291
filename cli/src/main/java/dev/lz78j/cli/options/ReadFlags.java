package dev.lz78j.cli.options;

import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import java.util.ArrayList;
import java.util.List;

/** The flags of every command, most of which are settings of {@link Options}. */
public final class ReadFlags {
  private final Flag from;
  private final Flag engine;
  private final Flag dictionary;
  private final Flag noVerify;
  private final Flag strict;
  private final Flag memory;
  private final Flag maxLength;
  private final Flag maxRules;
  private final Flag maxNesting;
  private final Flag threads;
  private final Flag quiet;
  private final Flag verbose;

  public ReadFlags(Syntax syntax) {
    from =
        syntax.choice(
            "--from",
            "FORMAT",
            "Read the input as one of: " + formatNames() + ". Default: detected.",
            formatIds());
    engine =
        syntax.choice(
            "--engine",
            "ENGINE",
            "auto (default), index or scan. All give the same output.",
            List.of("auto", "index", "scan"));
    dictionary =
        syntax.option(
            "--dictionary",
            "N",
            "Restart the dictionary after N phrases, or never if N is 'unlimited'. Default: 2^24 in"
                + " .lz78 files, else unlimited.");
    noVerify = syntax.flag("--no-verify", "Skip the checksums of other tools' formats.");
    strict = syntax.flag("--strict", "Make trailing bytes and signs of a lost end an error.");
    memory =
        syntax.option(
            "--memory",
            "SIZE",
            "Use at most this much, such as 512M or 2^30. Default: most of the Java heap.");
    maxLength = syntax.option("--max-length", "SIZE", "Refuse a longer text. Default: 2^44.");
    maxRules = syntax.option("--max-rules", "N", "Refuse a grammar of more rules. Default: 2^28.");
    maxNesting =
        syntax.option(
            "--max-nesting",
            "N",
            "Refuse an archive entry under more layers of compression. Default: 8.");
    threads =
        syntax.option("-T --threads", "N", "Use N threads. Default, or 0: one for each processor.");
    quiet = syntax.flag("-q --quiet", "Print only errors, and no progress bar.");
    verbose = syntax.flag("-v --verbose", "Say what was done, by which engine and why.");
  }

  /**
   * Returns the options that the flags stand for.
   *
   * @throws IllegalArgumentException if a value is out of range
   */
  public Options toOptions() {
    Options options = Options.defaults();
    String format = from.text("auto");
    if (!format.equalsIgnoreCase("auto")) {
      Format named = Format.forId(format).orElse(null);
      if (named == null) {
        throw from.refuse("one of " + formatNames());
      }
      options = options.withFormat(named);
    }
    if (dictionary.isSet()) {
      boolean isUnlimited = dictionary.text("").equalsIgnoreCase("unlimited");
      options = options.withDictionaryLimit(isUnlimited ? Options.UNLIMITED : dictionary.count(0));
    }
    int threadCount = threads.count(0);
    return options
        .withEngine(engine.choice(options.engine()))
        .withVerify(!noVerify.isSet())
        .withStrict(strict.isSet())
        .withMemoryLimit(Math.min(memoryAskedFor(), options.memoryLimit()))
        .withMaxLength(maxLength.size(options.maxLength()))
        .withMaxRules(maxRules.count(options.maxRules()))
        .withMaxNesting(maxNesting.count(options.maxNesting()))
        .withThreads(threadCount == 0 ? Runtime.getRuntime().availableProcessors() : threadCount);
  }

  /** Returns the value of {@code --memory}, which may be more than the heap allows. */
  public long memoryAskedFor() {
    return memory.size(Options.defaults().memoryLimit());
  }

  public boolean isQuiet() {
    return quiet.isSet();
  }

  public boolean isVerbose() {
    return verbose.isSet();
  }

  private static String formatNames() {
    return String.join(", ", formatIds());
  }

  private static List<String> formatIds() {
    List<String> ids = new ArrayList<>();
    for (Format format : Format.values()) {
      ids.add(format.id());
    }
    return ids;
  }
}
