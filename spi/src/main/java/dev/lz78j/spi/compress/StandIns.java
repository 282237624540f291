package dev.lz78j.spi.compress;

import static org.apache.commons.compress.compressors.CompressorStreamFactory.DEFLATE;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.GZIP;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.LZ4_BLOCK;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.LZ4_FRAMED;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.SNAPPY_FRAMED;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.SNAPPY_RAW;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.XZ;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.Z;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.ZSTANDARD;

import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Says where one of our readers stands in for a reader that the factory lacks. */
final class StandIns {
  /** The factory's names for the formats that we read without it. */
  private static final Map<String, Format> SHARED =
      Map.of(
          DEFLATE, Format.ZLIB,
          GZIP, Format.GZIP,
          LZ4_BLOCK, Format.LZ4_RAW,
          LZ4_FRAMED, Format.LZ4,
          SNAPPY_FRAMED, Format.SNAPPY,
          SNAPPY_RAW, Format.SNAPPY_RAW,
          XZ, Format.XZ,
          Z, Format.Z,
          ZSTANDARD, Format.ZSTD);

  private static final Map<String, Boolean> FACTORY_READS = new ConcurrentHashMap<>();

  private StandIns() {}

  /**
   * Returns the options with which we read the format of a {@code name} in lower case, or nothing
   * if it is left to the factory. The text is the one that the factory's reader would give.
   */
  static Optional<Options> forName(String name, Options options) {
    Format shared = SHARED.get(name);
    if (shared == null) {
      return Format.forId(name).filter(format -> !factoryKnows(name)).map(options::withFormat);
    }
    if (FACTORY_READS.computeIfAbsent(name, StandIns::factoryReads)) {
      return Optional.empty();
    }
    // The factory's readers of these two go on after the first member, whatever they are told.
    boolean all = options.concatenated() || shared == Format.ZSTD || shared == Format.SNAPPY;
    return Optional.of(options.withFormat(shared).withConcatenated(all));
  }

  private static boolean factoryKnows(String name) {
    return CompressorStreamFactory.findAvailableCompressorInputStreamProviders()
        .containsKey(name.toUpperCase(Locale.ROOT));
  }

  /**
   * Tries the factory's reader on an empty stream, so that none of the caller's bytes are lost.
   * Which libraries it needs differs from release to release, and a native one may fail to load.
   */
  private static boolean factoryReads(String name) {
    try {
      new CompressorStreamFactory()
          .createCompressorInputStream(name, InputStream.nullInputStream())
          .close();
      return true;
    } catch (CompressorException e) {
      // The factory's own refusal, which 1.28 wraps in another, or a reader's about the header.
      return e.getCause() != null && !(e.getCause() instanceof CompressorException);
    } catch (IOException e) {
      return true;
    } catch (LinkageError e) {
      return false;
    }
  }
}
