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
 * Adds four names, in any case, to {@link CompressorStreamFactory}.
 *
 * <p>That factory finds plugins through the system class loader only, never asks them to detect a
 * format, and does not pass its memory limit on. Where one of these matters, call this class in its
 * place. It hands every other name to the factory, and uses this library's reader where the factory
 * has none: for zstd without zstd-jni, say, or for the {@linkplain Format#id id} of a format that
 * the factory does not know. Instances are immutable.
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

  /** Creates a provider with the default options. */
  public Lz78CompressorProvider() {
    options = null;
  }

  /** Creates a provider with {@code options}. Their memory limit binds the built-in readers too. */
  public Lz78CompressorProvider(Options options) {
    this.options = Objects.requireNonNull(options);
  }

  /**
   * Returns the name of the format that {@code in} begins with, and resets the stream. It is the
   * factory's name if the factory detects the format, and otherwise its {@linkplain Format#id id}.
   *
   * @throws IllegalArgumentException if the stream does not support {@link InputStream#mark}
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

  /** Opens the text of {@code in}, in the format that {@link #detect} finds. */
  public CompressorInputStream createCompressorInputStream(InputStream in)
      throws CompressorException {
    return createCompressorInputStream(detect(in), in);
  }

  /** Opens {@code in}. Every member is read, unless the options say otherwise. */
  public CompressorInputStream createCompressorInputStream(String name, InputStream in)
      throws CompressorException {
    return createCompressorInputStream(name, in, options().concatenated());
  }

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

  /** Returns the names that this plugin adds for reading. */
  @Override
  public Set<String> getInputStreamCompressorNames() {
    return Set.of(LZ78, LZ78_TRANSCODE, SLP);
  }

  /** Returns the names that this plugin adds for writing. */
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
