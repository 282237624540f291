package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import java.io.Serializable;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@link Options}, which is also their serial form. What was left to its default is
 * null or 0, so that the default of the JVM that reads it applies.
 *
 * @param format the input format, or null to detect it
 * @param target the output format
 * @param engine the engine that is asked for
 * @param dictionaryLimit in phrases, or 0 for the default of each use
 * @param codeWidth in bits
 * @param memberSize in bytes of text
 * @param maxLength in bytes of text
 * @param memoryLimit in bytes, or 0 for the shared limit
 * @param maxRules the most rules of a grammar
 * @param maxNesting the most layers of compression
 * @param verify whether other tools' checksums are verified
 * @param strict whether signs of damage are errors
 * @param concatenated whether all members are read
 * @param threads the most threads of one call
 */
record Settings(
    @Nullable Format format,
    Target target,
    Engine engine,
    int dictionaryLimit,
    int codeWidth,
    long memberSize,
    long maxLength,
    long memoryLimit,
    int maxRules,
    int maxNesting,
    boolean verify,
    boolean strict,
    boolean concatenated,
    int threads)
    implements Serializable {
  static Settings of(Options options) {
    return new Settings(
        options.format().orElse(null),
        options.target(),
        options.engine(),
        options.dictionaryLimit().orElse(0),
        options.codeWidth(),
        options.memberSize(),
        options.maxLength(),
        options.sharesMemory() ? 0 : options.memoryLimit(),
        options.maxRules(),
        options.maxNesting(),
        options.verify(),
        options.strict(),
        options.concatenated(),
        options.threads());
  }

  private Object readResolve() {
    Options options = Options.defaults();
    options = format == null ? options : options.withFormat(format);
    options = dictionaryLimit == 0 ? options : options.withDictionaryLimit(dictionaryLimit);
    options = memoryLimit == 0 ? options : options.withMemoryLimit(memoryLimit);
    return options
        .withTarget(target)
        .withEngine(engine)
        .withCodeWidth(codeWidth)
        .withMemberSize(memberSize)
        .withMaxLength(maxLength)
        .withMaxRules(maxRules)
        .withMaxNesting(maxNesting)
        .withVerify(verify)
        .withStrict(strict)
        .withConcatenated(concatenated)
        .withThreads(threads);
  }

  @Override
  public String toString() {
    return new StringJoiner(", ", "Options[", "]")
        .add("format=" + (format == null ? "detected" : format))
        .add("target=" + target)
        .add("engine=" + engine)
        .add("dictionaryLimit=" + (dictionaryLimit == 0 ? "default" : dictionaryLimit))
        .add("codeWidth=" + codeWidth)
        .add("memberSize=" + (memberSize == Long.MAX_VALUE ? "unlimited" : memberSize))
        .add("maxLength=" + maxLength)
        .add("memoryLimit=" + (memoryLimit == 0 ? "shared" : memoryLimit))
        .add("maxRules=" + maxRules)
        .add("maxNesting=" + maxNesting)
        .add("verify=" + verify)
        .add("strict=" + strict)
        .add("concatenated=" + concatenated)
        .add("threads=" + threads)
        .toString();
  }
}
