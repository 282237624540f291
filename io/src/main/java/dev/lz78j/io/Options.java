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
 * Every setting and limit of this library. Start from {@link #defaults}; each {@code with} method
 * returns a changed copy.
 *
 * <pre>{@code
 * Options options = Options.defaults().withTarget(Target.Z).withMaxLength(1L << 30);
 * Transcoder.transcode(Path.of("a.gz"), Path.of("a.Z"), options);
 * }</pre>
 *
 * <p>Only the target, the dictionary limit, the code width and the member size affect the bytes
 * that are written for a text. A call ignores the settings that do not concern it.
 *
 * <p>Options are immutable, and can be shared between threads. Since 1.1 they are also serializable
 * values. The two listeners are no part of the value: {@link #equals} ignores them, and a
 * deserialized copy has none.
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

  /**
   * Returns the defaults, which each {@code with} method states.
   *
   * @return options that detect the input's format and write {@code .lz78} on one thread
   */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Names the format of the input. By default its first bytes decide, and then the ending of its
   * name.
   *
   * @param format what every input is read as; {@link Format#PLAIN} takes the bytes as they are
   * @return a copy of these options with that change
   */
  public Options withFormat(Format format) {
    return with(v -> v.format = Objects.requireNonNull(format));
  }

  /**
   * Undoes {@link #withFormat}.
   *
   * @return a copy of these options that detects the format of the input
   * @since 1.1
   */
  public Options withoutFormat() {
    return with(v -> v.format = null);
  }

  /**
   * Sets the format that transcoding and compressing write. The name of the output file never
   * decides that.
   *
   * @param target the output format; the default is {@link Target#LZ78}
   * @return a copy of these options with that change
   */
  public Options withTarget(Target target) {
    return with(v -> v.target = Objects.requireNonNull(target));
  }

  /**
   * Sets how the phrases are found, which affects time and memory but never the output. {@link
   * Lz78OutputStream} and {@link ZOutputStream} can be flushed, and so do not force the index
   * engine: they take {@link Engine#INDEX} as {@link Engine#AUTO}.
   *
   * @param engine the engine to use; the default is {@link Engine#AUTO}
   * @return a copy of these options with that change
   */
  public Options withEngine(Engine engine) {
    return with(v -> v.engine = Objects.requireNonNull(engine));
  }

  /**
   * Restarts the LZ78 dictionary whenever it has so many phrases. That bounds the memory of the
   * writer, and of every later reader, at some cost in size. It has no effect on {@code .Z}, or on
   * decompressing.
   *
   * <p>The default depends on the use: 2^24 for transcoding and compressing, 2^20 for {@link
   * Lz78OutputStream}, and {@link #UNLIMITED} for listing and counting phrases.
   *
   * @param phrases from 1 to {@link #UNLIMITED}
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options withDictionaryLimit(int phrases) {
    checkRange("dictionary limit", phrases, 1, UNLIMITED);
    return with(v -> v.dictionaryLimit = OptionalInt.of(phrases));
  }

  /**
   * Sets the widest code of {@code .Z} output, as {@code compress -b} does.
   *
   * @param bits from 10 to 16; the default is 16
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options withCodeWidth(int bits) {
    checkRange("code width", bits, 10, 16);
    return with(v -> v.codeWidth = bits);
  }

  /**
   * Cuts the text into members, each compressed alone. Members can be written and read on several
   * {@linkplain #withThreads threads}, and a reader can seek to any of them. The output grows,
   * because each member learns its phrases anew. In {@code .Z}, the table is cleared at each cut
   * instead, and the result cannot be read in parallel.
   *
   * <p>With several threads, a worker thread may write finished members to the target stream while
   * the caller waits for more text, unless the caller holds that stream's lock or it is a {@link
   * java.io.PipedOutputStream}. Two threads never write at once, and none writes after the call or
   * {@link FinishableOutputStream#finish} has returned.
   *
   * @param bytes the length of each member's text, from 1; by default there is one member
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   * @since 1.1
   */
  public Options withMemberSize(long bytes) {
    checkRange("member size", bytes, 1, Long.MAX_VALUE);
    return with(v -> v.memberSize = bytes);
  }

  /**
   * Limits the length of the uncompressed text. A longer one is a {@link
   * dev.lz78j.codec.LimitExceededException}. Lower this for input that you do not trust, since a
   * small file can stand for terabytes.
   *
   * @param bytes from 0 to 2^63 - 1; the default is 2^44, which is 16 TiB
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options withMaxLength(long bytes) {
    checkRange("length limit", bytes, 0, Long.MAX_VALUE);
    return with(v -> v.maxLength = bytes);
  }

  /**
   * Gives each call or stream that uses these options a memory limit of its own, whatever others
   * use. Work that needs more ends with a {@link dev.lz78j.codec.LimitExceededException}. By
   * default, all calls and streams share 90% of the heap, less 24 MiB.
   *
   * @param bytes from 1; the heap must have room for it
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options withMemoryLimit(long bytes) {
    checkRange("memory limit", bytes, 1, Long.MAX_VALUE);
    return with(v -> v.memoryLimit = bytes);
  }

  /**
   * Limits the size of a grammar that is read or built. A larger one is a {@link
   * dev.lz78j.codec.LimitExceededException}.
   *
   * @param rules from 0 to 2^29; the default is 2^28
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options withMaxRules(int rules) {
    checkRange("rule limit", rules, 0, 1 << 29);
    return with(v -> v.maxRules = rules);
  }

  /**
   * Limits the layers of compression that {@link Repacker} removes from an archive or an entry:
   * {@code a.gz.xz} has two. More are a {@link dev.lz78j.codec.LimitExceededException}.
   *
   * @param layers from 1 to 64; the default is 8
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options withMaxNesting(int layers) {
    checkRange("nesting limit", layers, 1, 64);
    return with(v -> v.maxNesting = layers);
  }

  /**
   * Sets whether the checksums of other tools' formats, such as gzip's CRC, are verified. Those of
   * {@code .lz78}, {@code .slp}, bzip2 and zip always are.
   *
   * @param verify true by default; false can save time, and lets damage pass unnoticed
   * @return a copy of these options with that change
   */
  public Options withVerify(boolean verify) {
    return with(v -> v.verify = verify);
  }

  /**
   * Sets whether signs of possible damage are errors. These are bytes after the end of the data,
   * zeros that may stand for lost data, and a missing end mark that some writers omit.
   *
   * @param strict true for a {@link CorruptInputException}; false, the default, for a {@linkplain
   *     #withWarningListener warning}
   * @return a copy of these options with that change
   */
  public Options withStrict(boolean strict) {
    return with(v -> v.strict = strict);
  }

  /**
   * Sets whether reading goes on after the first member of an input.
   *
   * @param concatenated true, the default, to read all members as one text, as {@code gzip -d}
   *     does; false to stop after the first and ignore what follows
   * @return a copy of these options with that change
   */
  public Options withConcatenated(boolean concatenated) {
    return with(v -> v.concatenated = concatenated);
  }

  /**
   * Lets one call or stream use several threads, which does not change its output. It starts up to
   * so many, while the calling thread reads, writes or waits. They end before the call returns, or,
   * if it returns a stream or cursor, when that is closed.
   *
   * @param threads from 1; the default is 1, which does all work on the calling thread
   * @return a copy of these options with that change
   * @throws IllegalArgumentException if the value is out of range
   */
  public Options withThreads(int threads) {
    checkRange("thread count", threads, 1, Integer.MAX_VALUE);
    return with(v -> v.threads = threads);
  }

  /**
   * Sets the receiver of warnings, such as that bytes after the end of the data were ignored. By
   * default they go only into the {@link Report}, where a call returns one.
   *
   * <p>The listener is called on the thread that called the library, or that reads its stream or
   * cursor, however many {@linkplain #withThreads threads} do the work.
   *
   * @param listener takes each warning as one line of text
   * @return a copy of these options with that change
   */
  public Options withWarningListener(Consumer<String> listener) {
    return with(v -> v.warningListener = Objects.requireNonNull(listener));
  }

  /**
   * Sets the receiver of progress reports. By default there is none.
   *
   * @param listener is called often, always on the thread that called the library
   * @return a copy of these options with that change
   */
  public Options withProgressListener(ProgressListener listener) {
    return with(v -> v.progressListener = Objects.requireNonNull(listener));
  }

  /**
   * Returns the input format that {@link #withFormat} has named.
   *
   * @return the format, or empty if it is to be detected
   */
  public Optional<Format> format() {
    return Optional.ofNullable(values.format);
  }

  /**
   * Returns the format that is written.
   *
   * @return {@link Target#LZ78} unless {@link #withTarget} has set another
   */
  public Target target() {
    return values.target;
  }

  /**
   * Returns the engine that is asked for. {@link Report#engine} says which one ran.
   *
   * @return {@link Engine#AUTO} unless {@link #withEngine} has set another
   */
  public Engine engine() {
    return values.engine;
  }

  /**
   * Returns the limit that {@link #withDictionaryLimit} has set.
   *
   * @return a number of phrases, or empty if each use takes its own default
   */
  public OptionalInt dictionaryLimit() {
    return values.dictionaryLimit;
  }

  /**
   * Returns the widest code of {@code .Z} output.
   *
   * @return a number of bits, from 10 to 16
   */
  public int codeWidth() {
    return values.codeWidth;
  }

  /**
   * Returns the longest text of one member.
   *
   * @return a number of bytes, or {@link Long#MAX_VALUE} if the text is not cut
   * @since 1.1
   */
  public long memberSize() {
    return values.memberSize;
  }

  /**
   * Returns the limit on the length of a text.
   *
   * @return a number of uncompressed bytes, 2^44 by default
   */
  public long maxLength() {
    return values.maxLength;
  }

  /**
   * Returns the most memory that one call or stream may use.
   *
   * @return a number of bytes: the limit that was set, or else the {@linkplain #sharesMemory
   *     shared} one of this JVM
   */
  public long memoryLimit() {
    return sharesMemory() ? MemoryBudget.defaultLimit() : values.memoryLimit;
  }

  /**
   * Returns whether the memory limit is the one that all calls and streams share by default.
   *
   * @return false once {@link #withMemoryLimit} was used
   * @since 1.1
   */
  public boolean sharesMemory() {
    return values.memoryLimit == 0;
  }

  /**
   * Returns the limit on the size of a grammar.
   *
   * @return a number of rules, 2^28 by default
   */
  public int maxRules() {
    return values.maxRules;
  }

  /**
   * Returns the limit on nested compression in an archive.
   *
   * @return a number of layers, 8 by default
   */
  public int maxNesting() {
    return values.maxNesting;
  }

  /**
   * Returns whether the checksums of other tools' formats are verified.
   *
   * @return true unless {@link #withVerify} has turned that off
   */
  public boolean verify() {
    return values.verify;
  }

  /**
   * Returns whether signs of possible damage are errors.
   *
   * @return false, for warnings, unless {@link #withStrict} has set it
   */
  public boolean strict() {
    return values.strict;
  }

  /**
   * Returns whether members after the first one are read.
   *
   * @return true unless {@link #withConcatenated} has turned that off
   */
  public boolean concatenated() {
    return values.concatenated;
  }

  /**
   * Returns how many threads one call or stream may use.
   *
   * @return at least 1, which is the default
   */
  public int threads() {
    return values.threads;
  }

  /**
   * Returns the receiver of warnings.
   *
   * @return the listener that was set, or one that does nothing
   */
  public Consumer<String> warningListener() {
    return values.warningListener;
  }

  /**
   * Returns the receiver of progress reports.
   *
   * @return the listener that was set, or one that does nothing
   */
  public ProgressListener progressListener() {
    return values.progressListener;
  }

  /**
   * Compares all settings but the listeners.
   *
   * @param other any object, or null
   * @return true for options with the same settings; a dictionary or memory limit that was set
   *     differs from a default of the same value
   * @since 1.1
   */
  @Override
  @SuppressWarnings("exports") // Only the annotation, which callers need not see.
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && Settings.of(this).equals(Settings.of(options));
  }

  /**
   * Hashes the settings that {@link #equals} compares.
   *
   * @return a value that may differ between runs of the JVM
   * @since 1.1
   */
  @Override
  public int hashCode() {
    return Settings.of(this).hashCode();
  }

  /**
   * Describes the settings, for a log.
   *
   * @return one line, whose form may change
   * @since 1.1
   */
  @Override
  public String toString() {
    return Settings.of(this).toString();
  }

  /**
   * Serializes these options as their settings, without the listeners.
   *
   * @return what is written in their place
   */
  private Object writeReplace() {
    return Settings.of(this);
  }

  /**
   * Refuses a stream that holds this class itself, which no writer makes.
   *
   * @param unused the stream
   * @throws InvalidObjectException always
   */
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
