package dev.lz78j.conformance.fuzz;

import static dev.lz78j.codec.LimitExceededException.Limit.LENGTH;
import static dev.lz78j.conformance.fuzz.Difference.GZIP_HEADER_CRC;
import static dev.lz78j.conformance.fuzz.Difference.GZIP_SUBFIELDS;
import static dev.lz78j.conformance.fuzz.Difference.LZ4_DEPENDENT_BLOCKS;
import static dev.lz78j.conformance.fuzz.Difference.LZ4_DISTANCE_ZERO;
import static dev.lz78j.conformance.fuzz.Difference.LZ4_EMPTY_STORED_BLOCK;
import static dev.lz78j.conformance.fuzz.Difference.LZ4_END_OF_BLOCK;
import static dev.lz78j.conformance.fuzz.Difference.LZ4_LAST_TOKEN;
import static dev.lz78j.conformance.fuzz.Difference.LZ4_LEGACY_FRAME;
import static dev.lz78j.conformance.fuzz.Difference.SNAPPY_CHUNK_SIZE;
import static dev.lz78j.conformance.fuzz.Difference.TRAILING_ZEROS;
import static dev.lz78j.conformance.fuzz.Difference.ZEROS_BETWEEN_MEMBERS;
import static dev.lz78j.conformance.fuzz.Difference.ZSTD_HUFFMAN_END;
import static dev.lz78j.conformance.fuzz.Difference.ZSTD_HUGE_WINDOW;
import static dev.lz78j.conformance.fuzz.Difference.ZSTD_WINDOW;
import static dev.lz78j.conformance.fuzz.Difference.Z_HEADER;
import static dev.lz78j.conformance.fuzz.Difference.Z_NINE_BITS;
import static dev.lz78j.conformance.fuzz.Difference.Z_PARTIAL_CODE;
import static dev.lz78j.conformance.fuzz.Difference.Z_ZEROS;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The parsers under test. An input is one byte that says how to read, and then the file.
 *
 * <pre>
 * unused:4  mode:2  variant:2
 * </pre>
 */
@SuppressWarnings("ImmutableEnumChecker") // Variants have no state.
enum FuzzTarget {
  DEFLATE(
      Variant.of(Format.GZIP, Compressors::gzip)
          .against(
              Peers::gzip, TRAILING_ZEROS, ZEROS_BETWEEN_MEMBERS, GZIP_HEADER_CRC, GZIP_SUBFIELDS),
      Variant.of(Format.ZLIB, Compressors::zlib)
          .against(Peers::zlib, TRAILING_ZEROS, ZEROS_BETWEEN_MEMBERS),
      Variant.of(Format.DEFLATE, Compressors::deflate).against(Peers::deflate)),
  LZ4(
      Variant.of(Format.LZ4, Compressors::lz4Frames)
          .mendedBy(Checksums::mendLz4Descriptor)
          .against(
              Peers::lz4Frames,
              TRAILING_ZEROS,
              ZEROS_BETWEEN_MEMBERS,
              LZ4_DISTANCE_ZERO,
              LZ4_END_OF_BLOCK,
              LZ4_DEPENDENT_BLOCKS,
              LZ4_LAST_TOKEN,
              LZ4_LEGACY_FRAME,
              LZ4_EMPTY_STORED_BLOCK),
      Variant.of(Format.LZ4_JAVA, Compressors::lz4Java)
          .against(
              Peers::lz4Java,
              TRAILING_ZEROS,
              ZEROS_BETWEEN_MEMBERS,
              LZ4_DISTANCE_ZERO,
              LZ4_END_OF_BLOCK),
      Variant.of(Format.LZ4_RAW, Compressors::lz4Block)
          .against(Peers::lz4Block, LZ4_DISTANCE_ZERO, LZ4_END_OF_BLOCK)),
  SNAPPY(
      Variant.of(Format.SNAPPY, Compressors::snappyFrames)
          .against(Peers::snappyFrames, TRAILING_ZEROS, ZEROS_BETWEEN_MEMBERS, SNAPPY_CHUNK_SIZE),
      Variant.of(Format.SNAPPY_RAW, Compressors::snappyBlock).against(Peers::snappyBlock)),
  LZ4_LAYOUTS(
      Variant.of(Format.LZ4_HADOOP, Layouts::hadoopLz4),
      Variant.of(Format.LZ4_SIZED, Layouts::sizedLz4),
      Variant.of(Format.LZ4_FIREFOX, Layouts::firefoxLz4)),
  SNAPPY_LAYOUTS(
      Variant.of(Format.SNAPPY_HADOOP, Layouts::hadoopSnappy),
      Variant.of(Format.SNAPPY_JAVA, Layouts::snappyJava)),
  LZMA(Variant.of(Format.LZMA, Layouts::lzma), Variant.of(Format.LZIP, Layouts::lzip)),
  ZSTD(
      Variant.of(Format.ZSTD, Compressors::zstd)
          .against(
              Peers::zstd,
              TRAILING_ZEROS,
              ZEROS_BETWEEN_MEMBERS,
              ZSTD_HUFFMAN_END,
              ZSTD_WINDOW,
              ZSTD_HUGE_WINDOW)),
  Z(
      Variant.of(Format.Z, Compressors::z)
          .against(Peers::z, Z_HEADER, Z_NINE_BITS, Z_ZEROS, Z_PARTIAL_CODE)),
  LZ78(Variant.of(Format.LZ78, Compressors::lz78).mendedBy(Checksums::mendLz78)),
  SLP(Variant.of(Format.SLP, GrammarWriters::slp).mendedBy(Checksums::mendSlp)),
  REPAIR(Variant.of(Format.REPAIR, GrammarWriters::rePair)) {
    /** The file is the size of the rules in two bytes, the rules, and the start sequence. */
    @Override
    Routes routes(byte[] file, Options options, Path directory) throws IOException {
      int start = Math.min(Short.BYTES, file.length);
      int size = start < Short.BYTES ? 0 : ByteBuffer.wrap(file).getChar();
      int split = Math.min(start + size, file.length);
      Path rules = directory.resolve("input.R");
      Path sequence = directory.resolve("input.C");
      Files.write(rules, Arrays.copyOfRange(file, start, split));
      Files.write(sequence, Arrays.copyOfRange(file, split, file.length));
      if (options.format().isEmpty()) {
        // Detection looks at one half, which may be in another format while the other is not.
        return new Routes(piece -> Source.of(file.length % 2 == 0 ? rules : sequence), options);
      }
      // Files do not trickle, so the routes that ask for that name the other half.
      return new Routes(piece -> Source.of(piece == Integer.MAX_VALUE ? rules : sequence), options);
    }
  },
  SEQUITUR(Variant.of(Format.SEQUITUR, GrammarWriters::sequitur)),
  SLG(Variant.of(Format.SLG, GrammarWriters::slg)),
  LZ77(
      Variant.of(Format.LZ77, text -> GrammarWriters.lz77(text, 5)),
      Variant.of(Format.LZ77_32, text -> GrammarWriters.lz77(text, 4)),
      Variant.of(Format.LZ77_40, text -> GrammarWriters.lz77(text, 5)),
      Variant.of(Format.LZ77_64, text -> GrammarWriters.lz77(text, 8))),
  GRAMMAR(Variant.of(Format.GRAMMAR, GrammarWriters::typed));

  private enum Mode {
    AS_IT_IS,
    MENDED,
    /** Mended, and with the checksums of the text ignored. */
    UNVERIFIED,
    /**
     * Mended, and with the format left to detection. Last, since not every seed has a signature.
     */
    DETECTED
  }

  private static final int VARIANT_BITS = 2;

  private final List<Variant> variants;

  FuzzTarget(Variant... variants) {
    this.variants = List.of(variants);
  }

  /** Returns valid inputs for every variant, in each mode by turns. */
  List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (int variant = 0; variant < variants.size(); variant++) {
      for (byte[] text : texts()) {
        for (byte[] file : variants.get(variant).writer().write(text)) {
          boolean detectable = Format.detect(new ByteArrayInputStream(file)).isPresent();
          int mode = seeds.size() % (Mode.values().length - (detectable ? 0 : 1));
          seeds.add(Compressors.join(new byte[] {(byte) (mode << VARIANT_BITS | variant)}, file));
        }
      }
    }
    return seeds;
  }

  /**
   * Throws an error or an unchecked exception if {@code input} is a finding.
   *
   * @param directory where files may be written
   * @return whether we accept the input
   */
  boolean run(byte[] input, Path directory) throws IOException {
    if (input.length == 0) {
      return false;
    }
    Variant variant = variants.get((input[0] & ((1 << VARIANT_BITS) - 1)) % variants.size());
    Mode mode = Mode.values()[(input[0] >> VARIANT_BITS) & 3];
    byte[] given = Arrays.copyOfRange(input, 1, input.length);
    byte[] file = mode == Mode.AS_IT_IS ? given : variant.mender().apply(given);
    Options options = Routes.STRICT.withVerify(mode != Mode.UNVERIFIED);
    if (mode == Mode.DETECTED) {
      return routes(file, options, directory).agreedText().accepted();
    }
    Outcome ours = routes(file, options.withFormat(variant.format()), directory).agreedText();
    if (variant.peer() != null && mode != Mode.UNVERIFIED && !ours.exceeded(LENGTH)) {
      Comparison.of(variant, file, ours).check();
    }
    return ours.accepted();
  }

  Routes routes(byte[] file, Options options, Path directory) throws IOException {
    return Routes.of(file, options);
  }

  private static List<byte[]> texts() {
    Random random = new Random(1);
    byte[] noise = new byte[150];
    random.nextBytes(noise);
    String[] words =
        "the of a phrase grammar rule window_7 → (copy) \\ \"text\"\t\r\n".split(" ", -1);
    StringBuilder prose = new StringBuilder();
    byte[] skewed = new byte[700];
    for (int i = 0; i < skewed.length; i++) {
      skewed[i] = (byte) Math.abs(3 * random.nextGaussian());
      prose.append(i % 3 == 0 ? words[random.nextInt(words.length)] + " " : "");
    }
    return List.of(
        new byte[0],
        "a".getBytes(UTF_8),
        "abaabaaaabbaab, abaabaaaabbaab and so on".getBytes(UTF_8),
        noise,
        skewed,
        prose.toString().getBytes(UTF_8),
        "abc".repeat(45_000).getBytes(UTF_8));
  }
}
