package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every setting and limit of this library. Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Options options = Options.defaults().withTarget(Target.Z).withMaxLength(1L << 30);
 * }</pre>
 *
 * <p>Only the target, the dictionary limit, the code width and the member size affect the bytes
 * that are written. A value out of range is an {@link IllegalArgumentException}.
 *
 * <p>The listeners are no part of the value: {@link #equals} ignores them, and serialization leaves
 * them behind.
 */
public final class Options implements Serializable {
  private static final long serialVersionUID = 1;

  /** The dictionary limit with which the dictionary never restarts. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private static final Options DEFAULTS = new Options(new Values());

  /** Never changed once it is here; the final field makes it safe to share between threads. */
  private final transient Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** Returns the defaults, which each {@code with} method states. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Reads the input as {@code format}. By default its content decides, and then its name. */
  public Options withFormat(Format format) {
    return with(v -> v.format = Objects.requireNonNull(format));
  }

  /** Leaves the format of the input to detection again. */
  public Options withoutFormat() {
    return with(v -> v.format = null);
  }

  /** Sets the format that transcoding writes. The default is {@link Target#LZ78}. */
  public Options withTarget(Target target) {
    return with(v -> v.target = Objects.requireNonNull(target));
  }

  /** Sets the engine. The default is {@link Engine#AUTO}. */
  public Options withEngine(Engine engine) {
    return with(v -> v.engine = Objects.requireNonNull(engine));
  }

  /**
   * Restarts the LZ78 dictionary after every {@code phrases} phrases, which bounds the memory of
   * the writer and of every reader. The default is 2^24 for transcoding, 2^20 for {@link
   * Lz78OutputStream}, and {@link #UNLIMITED} for listing and counting phrases.
   */
  public Options withDictionaryLimit(int phrases) {
    checkRange("dictionary limit", phrases, 1, UNLIMITED);
    return with(v -> v.dictionaryLimit = OptionalInt.of(phrases));
  }

  /** Sets the widest code of {@code .Z} output, from 10 to 16 bits. The default is 16. */
  public Options withCodeWidth(int bits) {
    checkRange("code width", bits, 10, 16);
    return with(v -> v.codeWidth = bits);
  }

  /**
   * Cuts the text into members of so many {@code bytes}, each compressed alone. They are written
   * and read in parallel, and a reader can hop to any of them. In {@code .Z}, the table is cleared
   * at each cut instead. By default there is one member.
   */
  public Options withMemberSize(long bytes) {
    checkRange("member size", bytes, 1, Long.MAX_VALUE);
    return with(v -> v.memberSize = bytes);
  }

  /** Refuses a text that is longer than {@code bytes}. The default is 2^44. */
  public Options withMaxLength(long bytes) {
    checkRange("length limit", bytes, 0, Long.MAX_VALUE);
    return with(v -> v.maxLength = bytes);
  }

  /**
   * Sets the memory of one job or stream, whatever others use. By default, all jobs and streams
   * share 90% of the heap, less 24 MiB.
   */
  public Options withMemoryLimit(long bytes) {
    checkRange("memory limit", bytes, 1, Long.MAX_VALUE);
    return with(v -> v.memoryLimit = bytes);
  }

  /** Refuses a grammar of more than {@code rules} rules. The default is 2^28, the most 2^29. */
  public Options withMaxRules(int rules) {
    checkRange("rule limit", rules, 0, 1 << 29);
    return with(v -> v.maxRules = rules);
  }

  /** Refuses an archive entry under more layers of compression than this. The default is 8. */
  public Options withMaxNesting(int layers) {
    checkRange("nesting limit", layers, 1, 64);
    return with(v -> v.maxNesting = layers);
  }

  /** Sets whether checksums of the text in other tools' formats are verified. They are. */
  public Options withVerify(boolean verify) {
    return with(v -> v.verify = verify);
  }

  /** Makes trailing bytes and signs of a lost end an error. By default they are a warning. */
  public Options withStrict(boolean strict) {
    return with(v -> v.strict = strict);
  }

  /** Sets whether members after the first one are read too. They are. */
  public Options withConcatenated(boolean concatenated) {
    return with(v -> v.concatenated = concatenated);
  }

  /**
   * Lets one call use so many threads, all of which end before it returns, or before the stream
   * that it returns is closed. The default is 1.
   */
  public Options withThreads(int threads) {
    checkRange("thread count", threads, 1, Integer.MAX_VALUE);
    return with(v -> v.threads = threads);
  }

  /** Sends each warning, one line of text, to {@code listener}. A {@link Report} has them too. */
  public Options withWarningListener(Consumer<String> listener) {
    return with(v -> v.warningListener = Objects.requireNonNull(listener));
  }

  /** Reports the progress of {@link Transcoder} jobs to {@code listener}. */
  public Options withProgressListener(ProgressListener listener) {
    return with(v -> v.progressListener = Objects.requireNonNull(listener));
  }

  /** Returns the input format, unless it is to be detected. */
  public Optional<Format> format() {
    return Optional.ofNullable(values.format);
  }

  /** Returns the format that transcoding writes. */
  public Target target() {
    return values.target;
  }

  /** Returns the engine. */
  public Engine engine() {
    return values.engine;
  }

  /** Returns the dictionary limit, unless each use is left to its own default. */
  public OptionalInt dictionaryLimit() {
    return values.dictionaryLimit;
  }

  /** Returns the widest code of {@code .Z} output. */
  public int codeWidth() {
    return values.codeWidth;
  }

  /** Returns the most bytes of text in a member: by default, {@link Long#MAX_VALUE}. */
  public long memberSize() {
    return values.memberSize;
  }

  /** Returns the most bytes that a text may have. */
  public long maxLength() {
    return values.maxLength;
  }

  /** Returns the most bytes of memory that one job or stream may use. */
  public long memoryLimit() {
    return sharesMemory() ? MemoryBudget.defaultLimit() : values.memoryLimit;
  }

  /** Returns whether no memory limit was set, so that other such jobs draw on the same one. */
  public boolean sharesMemory() {
    return values.memoryLimit == 0;
  }

  /** Returns the most rules that a grammar may have. */
  public int maxRules() {
    return values.maxRules;
  }

  /** Returns the most layers of compression around an archive entry. */
  public int maxNesting() {
    return values.maxNesting;
  }

  /** Returns whether checksums of the text in other tools' formats are verified. */
  public boolean verify() {
    return values.verify;
  }

  /** Returns whether trailing bytes and signs of a lost end are an error. */
  public boolean strict() {
    return values.strict;
  }

  /** Returns whether members after the first one are read. */
  public boolean concatenated() {
    return values.concatenated;
  }

  /** Returns how many threads one call may use. */
  public int threads() {
    return values.threads;
  }

  /** Returns the receiver of warnings. */
  public Consumer<String> warningListener() {
    return values.warningListener;
  }

  /** Returns the receiver of progress. */
  public ProgressListener progressListener() {
    return values.progressListener;
  }

  @Override
  @SuppressWarnings("exports") // Only the annotation, which callers need not see.
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && Settings.of(this).equals(Settings.of(options));
  }

  @Override
  public int hashCode() {
    return Settings.of(this).hashCode();
  }

  @Override
  public String toString() {
    return Settings.of(this).toString();
  }

  private Object writeReplace() {
    return Settings.of(this);
  }

  @SuppressWarnings("UnusedVariable") // Serialization calls it.
  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("options are serialized as their settings");
  }

  private Options with(Consumer<Values> change) {
    Values copy = values.clone();
    change.accept(copy);
    return new Options(copy);
  }

  private static void checkRange(String name, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          "the " + name + " must be from " + min + " to " + max + ", not " + value);
    }
  }

  private static final class Values implements Cloneable {
    @Nullable Format format;
    Target target = Target.LZ78;
    Engine engine = Engine.AUTO;
    OptionalInt dictionaryLimit = OptionalInt.empty();
    int codeWidth = 16;
    long memberSize = Long.MAX_VALUE;
    long maxLength = 1L << 44;
    long memoryLimit;
    int maxRules = 1 << 28;
    int maxNesting = 8;
    boolean verify = true;
    boolean strict;
    boolean concatenated = true;
    int threads = 1;
    Consumer<String> warningListener = warning -> {};
    ProgressListener progressListener = (textBytes, fraction) -> {};

    @Override
    protected Values clone() {
      try {
        return (Values) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
