package dev.lz78j.spi.compress;

import static org.apache.commons.compress.compressors.CompressorStreamFactory.LZ4_FRAMED;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.ZSTANDARD;

import dev.lz78j.io.FinishableOutputStream;
import dev.lz78j.io.Format;
import dev.lz78j.io.Lz78InputStream;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.SlpOutputStream;
import dev.lz78j.io.Source;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.TranscodingInputStream;
import dev.lz78j.io.TranscodingOutputStream;
import dev.lz78j.io.ZOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;
import org.jspecify.annotations.Nullable;

/**
 * Adds the names {@value #LZ78}, {@value #LZ78_TRANSCODE}, {@value #SLP} and, for writing, {@code
 * z} to {@link CompressorStreamFactory}, in upper or lower case. The factory finds this plugin by
 * itself:
 *
 * <pre>{@code
 * CompressorStreamFactory factory = new CompressorStreamFactory(true);
 * try (InputStream text = factory.createCompressorInputStream("lz78", in)) {
 *   text.transferTo(out);
 * }
 * }</pre>
 *
 * <p><b>Pass {@code true}.</b> Without it the factory reads only the first member of a file and
 * reports no error, as it does for gzip. Every file that Hadoop wrote has a member for each 4 MiB
 * of text.
 *
 * <p>The factory finds plugins through the system class loader only, never asks them to detect a
 * format, and does not pass its memory limit on. Where one of these matters, call this class in its
 * place. It hands every other name to the factory, and uses this library's reader where the factory
 * has none: for zstd without zstd-jni, say, or for the {@linkplain Format#id id} of a format that
 * the factory does not know. Instances are immutable, and safe to share between threads.
 */
public final class Lz78CompressorProvider implements CompressorStreamProvider {
  /** Reads and writes the text of {@code .lz78}. */
  public static final String LZ78 = "lz78";

  /** Turns any compressed stream that can be detected into {@code .lz78}, read or written. */
  public static final String LZ78_TRANSCODE = "lz78-transcode";

  /** Reads and writes the text of {@code .slp}. */
  public static final String SLP = "slp";

  /** Writes Unix {@code .Z}. The reader of this name is the one in commons-compress. */
  public static final String Z = CompressorStreamFactory.Z;

  /** Null for the defaults: a provider whose constructor fails breaks every other provider. */
  private final @Nullable Options options;

  /** Creates a provider with {@link Options#defaults}, as the factory does. */
  public Lz78CompressorProvider() {
    options = null;
  }

  /**
   * Creates a provider with settings of its own.
   *
   * @param options the settings of this library's streams, but for the target, which the name
   *     decides. The memory limit also binds the readers of Commons Compress. The listeners are
   *     called on the thread that reads or writes a stream
   */
  public Lz78CompressorProvider(Options options) {
    this.options = Objects.requireNonNull(options);
  }

  /**
   * Returns the name of the format that a stream begins with, and resets the stream.
   *
   * @param in compressed bytes, in a stream that supports {@link InputStream#mark}
   * @return the factory's name if the factory detects the format, and otherwise its {@linkplain
   *     Format#id id}
   * @throws CompressorException if the stream is in no known format, or cannot be read
   * @throws IllegalArgumentException if the stream does not support {@code mark}
   */
  public static String detect(InputStream in) throws CompressorException {
    Optional<Format> own;
    try {
      own = Format.detect(in);
    } catch (IOException e) {
      throw new CompressorException("cannot read the signature: " + e.getMessage(), e);
    }
    String name;
    try {
      name = CompressorStreamFactory.detect(in);
    } catch (CompressorException unknown) {
      return own.orElseThrow(() -> unknown).id();
    }
    // Both formats have skippable frames, and the factory does not look behind them.
    boolean mistaken = name.equals(ZSTANDARD) && own.equals(Optional.of(Format.LZ4));
    return mistaken ? LZ4_FRAMED : name;
  }

  /**
   * Opens a stream in the format that {@link #detect} finds.
   *
   * @param in compressed bytes, in a stream that supports {@link InputStream#mark}; it is closed
   *     with the result
   * @return the text of every member, unless the options ask for one
   * @throws CompressorException if the stream is in no known format, or its start is damaged
   * @throws IllegalArgumentException if the stream does not support {@code mark}
   */
  public CompressorInputStream createCompressorInputStream(InputStream in)
      throws CompressorException {
    return createCompressorInputStream(detect(in), in);
  }

  /**
   * Opens a stream in a named format. Every member is read, unless the options ask for one.
   *
   * @param name one of this class's constants, a name of the factory or a {@linkplain Format#id
   *     format's id}, in upper or lower case
   * @param in gives the compressed bytes, and is closed with the result
   * @return the text; for {@link #LZ78_TRANSCODE} its {@code .lz78}, whose dictionary limit is
   *     2<sup>24</sup> phrases unless the options set one
   * @throws CompressorException if the name is unknown, or if a reader refuses the start of the
   *     stream. With {@link #LZ78} and {@link #LZ78_TRANSCODE}, input in a wrong or unknown format
   *     fails in {@code read} instead
   * @throws IllegalArgumentException if the name or the stream is null
   */
  public CompressorInputStream createCompressorInputStream(String name, InputStream in)
      throws CompressorException {
    return createCompressorInputStream(name, in, options().concatenated());
  }

  /**
   * Opens a stream in a named format. This is what the factory calls.
   *
   * @param name one of this class's constants, a name of the factory or a {@linkplain Format#id
   *     format's id}, in upper or lower case
   * @param in gives the compressed bytes, and is closed with the result
   * @param decompressConcatenated true to read every member; false to end after the first, without
   *     an error or a warning
   * @return the text; for {@link #LZ78_TRANSCODE} its {@code .lz78}, whose dictionary limit is
   *     2<sup>24</sup> phrases unless the options set one
   * @throws CompressorException if the name is unknown, or if a reader refuses the start of the
   *     stream. With {@link #LZ78} and {@link #LZ78_TRANSCODE}, input in a wrong or unknown format
   *     fails in {@code read} instead
   * @throws IllegalArgumentException if the name or the stream is null
   */
  @Override
  public CompressorInputStream createCompressorInputStream(
      String name, InputStream in, boolean decompressConcatenated) throws CompressorException {
    Options reading = options().withConcatenated(decompressConcatenated);
    String key = keyOf(name, in);
    return switch (key) {
      case LZ78 -> new PluginInputStream(in, source -> new Lz78InputStream(source, reading));
      case LZ78_TRANSCODE ->
          new PluginInputStream(in, source -> new TranscodingInputStream(source, reading));
      case SLP -> openText(in, reading.withFormat(Format.SLP));
      default -> {
        Optional<Options> standIn = StandIns.forName(key, reading);
        yield standIn.isPresent()
            ? openText(in, standIn.get())
            : builtIn().createCompressorInputStream(name, in, decompressConcatenated);
      }
    };
  }

  /**
   * Opens a stream that writes a named format. Unless the options set a dictionary limit, that of
   * {@link #LZ78} is 2<sup>20</sup> phrases, and that of {@link #LZ78_TRANSCODE} 2<sup>24</sup>.
   *
   * @param <T> the type of the stream below
   * @param name one of this class's constants or a name of the factory, in upper or lower case
   * @param out takes the compressed bytes, and is closed with the result
   * @return a stream that takes the text. For {@link #LZ78_TRANSCODE} it takes compressed bytes,
   *     and fails by the time it is finished if they are in no known format
   * @throws CompressorException if the name is unknown, or the factory cannot write that format
   * @throws IllegalArgumentException if the name or the stream is null
   */
  @Override
  @SuppressWarnings("unchecked") // The factory drops T, which only a protected method shows.
  public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(
      String name, T out) throws CompressorException {
    FinishableOutputStream encoder =
        switch (keyOf(name, out)) {
          case LZ78 -> new Lz78OutputStream(out, options());
          case LZ78_TRANSCODE -> new TranscodingOutputStream(out, options());
          case SLP -> new SlpOutputStream(out, options());
          case Z -> new ZOutputStream(out, options());
          default -> null;
        };
    return encoder != null
        ? new PluginOutputStream<>(out, encoder)
        : (CompressorOutputStream<T>) builtIn().createCompressorOutputStream(name, out);
  }

  /**
   * Returns the names that this plugin adds for reading.
   *
   * @return {@link #LZ78}, {@link #LZ78_TRANSCODE} and {@link #SLP}, unmodifiable
   */
  @Override
  public Set<String> getInputStreamCompressorNames() {
    return Set.of(LZ78, LZ78_TRANSCODE, SLP);
  }

  /**
   * Returns the names that this plugin adds for writing.
   *
   * @return those for reading and {@link #Z}, unmodifiable
   */
  @Override
  public Set<String> getOutputStreamCompressorNames() {
    return Set.of(LZ78, LZ78_TRANSCODE, SLP, Z);
  }

  /** The name alone says which format is written. */
  private Options options() {
    return options == null ? Options.defaults() : options.withTarget(Target.LZ78);
  }

  private CompressorStreamFactory builtIn() {
    int kibibytes = (int) Math.min(Integer.MAX_VALUE, options().memoryLimit() >> 10);
    return new CompressorStreamFactory(options().concatenated(), kibibytes);
  }

  private static CompressorInputStream openText(InputStream in, Options reading)
      throws CompressorException {
    return new PluginInputStream(in, source -> Transcoder.openText(Source.of(source), reading));
  }

  private static String keyOf(@Nullable String name, @Nullable Object stream) {
    if (name == null || stream == null) {
      throw new IllegalArgumentException("the name and the stream must not be null");
    }
    // Upper case first, as in the factory: a name that it sends here must never be sent back.
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }
}
