package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.conformance.oracle.NaiveContainer;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.conformance.oracle.NaiveLzjd;
import dev.lz78j.io.Digest;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Source;
import dev.lz78j.io.Study;
import dev.lz78j.io.Study.Point;
import dev.lz78j.io.Transcoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Ranges, profiles and counts against the oracles, for every engine and kind of source. */
class StudyOracleTest {
  private static final Options DEFAULTS = Options.defaults();
  private static final int UNLIMITED = Options.UNLIMITED;

  @TempDir Path dir;
  private final Random random = new Random(24);

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aSliceIsATextOfItsOwn(Engine engine) throws IOException {
    for (Sample sample : samples()) {
      int size = sample.text().length;
      int inner = random.nextInt(size / 2);
      int[][] ranges = {
        {0, size}, {0, inner}, {inner, size / 2}, {inner, 1}, {size - 3, 3}, {size, 0}
      };
      for (int[] range : ranges) {
        String name = sample + " " + Arrays.toString(range);
        Options options = sample.options().withEngine(engine);
        byte[] part = Arrays.copyOfRange(sample.text(), range[0], range[0] + range[1]);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Report report = Transcoder.transcode(slice(sample, range), file, options);
        assertArrayEquals(NaiveLz78.pairs(part), NaiveContainer.pairs(file.toByteArray()), name);
        assertEquals(complete(part, UNLIMITED), report.completePhrases(), name);
        assertEquals(List.of(), report.warnings(), name);
        Slp grammar = Transcoder.readGrammar(slice(sample, range), options);
        assertArrayEquals(part, grammar.extract(0, (int) grammar.length()), name);
        if (part.length < size) {
          Digest digest = Digest.of("x", slice(sample, range), options);
          assertEquals(NaiveLzjd.line("x", part), digest.toString(), name);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aSliceMayRunPastTheEndButNotStartThere(Engine engine) throws IOException {
    for (Sample sample : samples()) {
      Options options = sample.options().withEngine(engine);
      int size = sample.text().length;
      Source beyond = sample.open().slice(size + 1L, 0);
      String refusal =
          assertThrows(EOFException.class, () -> Transcoder.stats(beyond, options)).getMessage();
      assertTrue(refusal.endsWith("which has " + size + " bytes"), refusal);
      assertEquals(
          List.of("the text ends after 5 of the 6 bytes asked for"),
          Transcoder.stats(sample.open().slice(size - 5L, 6), options).warnings(),
          sample.name());
      Source nested = sample.open().slice(7, Long.MAX_VALUE).slice(2, 90).slice(1, 80);
      ByteArrayOutputStream part = new ByteArrayOutputStream();
      Transcoder.extract(nested, 3, Long.MAX_VALUE, part, options);
      assertArrayEquals(Arrays.copyOfRange(sample.text(), 13, 90), part.toByteArray());
    }
  }

  @Test
  void aSliceOfAHugeGrammarOrParseExpandsNothingElse() throws IOException {
    Slp word = Sample.slp(Texts.fibonacci(90));
    byte[] parse = Sample.rawLz77(Texts.fibonacciParse(90));
    Options options = DEFAULTS.withMaxLength(Long.MAX_VALUE).withFormat(Format.LZ77_64);
    long offset = word.length() / 3;
    long expected = NaiveLz78.pairs(word.extract(offset, 100_000)).length;
    for (Engine engine : Engine.values()) {
      for (Source source : List.of(Source.of(word), Source.of(new ByteArrayInputStream(parse)))) {
        Report report = Transcoder.stats(source.slice(offset, 100_000), options.withEngine(engine));
        assertEquals(expected, report.phrases());
      }
    }
  }

  @Test
  void aSliceDecodesNoOtherMember() throws IOException {
    byte[] text = Texts.prose(random, 40_000);
    byte[] file = Transcoder.compress(text, DEFAULTS.withMemberSize(10_000));
    file[100] ^= 1;
    Source damaged = Source.of(Files.write(dir.resolve("a.lz78"), file));
    assertThrows(IOException.class, () -> Transcoder.stats(damaged, DEFAULTS));
    assertEquals(
        NaiveLz78.pairs(Arrays.copyOfRange(text, 25_000, 35_000)).length,
        Transcoder.stats(damaged.slice(25_000, 10_000), DEFAULTS).phrases());
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void profilesCountEachPartAsATextOfItsOwn(Engine engine) throws IOException {
    for (Sample sample : samples()) {
      byte[] text = sample.text();
      int limit = random.nextBoolean() ? UNLIMITED : 50;
      Options options = sample.options().withEngine(engine).withDictionaryLimit(limit);
      List<Point> points = new ArrayList<>(Study.prefixes(sample.open(), 12, options));
      assertEquals(lengths(text.length, 12), points.stream().map(Point::length).toList());
      int size = text.length / (2 + random.nextInt(3));
      List<Point> windows = new ArrayList<>();
      Study.windows(sample.open(), size, options, windows::add);
      assertEquals((text.length + size - 1) / size, windows.size(), sample.name());
      for (int i = 0; i < windows.size(); i++) {
        assertEquals((long) i * size, windows.get(i).offset());
        assertEquals(Math.min(size, text.length - (long) i * size), windows.get(i).length());
      }
      points.addAll(windows);
      for (Point point : points) {
        int from = (int) point.offset();
        byte[] part = Arrays.copyOfRange(text, from, from + (int) point.length());
        assertEquals(NaiveLz78.pairs(part, limit).length, point.phrases(), sample + " " + point);
      }
    }
  }

  @Test
  void prefixesAreAsManyAsAskedForAndSpacedByTheirLogarithm() throws IOException {
    assertEquals(List.of(0L), lengths(0, 32));
    assertEquals(List.of(10L, 100L, 1000L, 10_000L, 100_000L), lengths(100_000, 5));
    for (int length : new int[] {1, 2, 31, 32, 33, 999, 1000, 1001, 1010, 12_345}) {
      for (int points : new int[] {1, 2, 32, 100, 1000, 20_000}) {
        List<Long> lengths = lengths(length, points);
        assertEquals(Math.min(length, points), lengths.size());
        assertEquals(lengths.stream().distinct().sorted().toList(), lengths);
        assertEquals(length, lengths.get(lengths.size() - 1));
      }
    }
  }

  /** The values are those of the Python package lempel_ziv_complexity 0.2.2. */
  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "0, 1",
    "00, 1",
    "01, 2",
    "000, 2",
    "010, 2",
    "1001111011000010, 8",
    "1010101010101010, 7",
    "1001111011000010000010, 9",
    "100111101100001000001010, 10"
  })
  void completePhrasesAreWhatPythonCounts(String text, long expected) throws IOException {
    Sample sample = Sample.ofText(text, Texts.ascii(text));
    for (Engine engine : Engine.values()) {
      Report report = Transcoder.stats(sample.open(), sample.options().withEngine(engine));
      assertEquals(expected, report.completePhrases(), engine.name());
    }
  }

  /** Long phrases end in the side trie of the index, and a file's own phrases in no engine. */
  @Test
  void everyEndOfATextIsKnownAsFinishedOrNot() throws IOException {
    List<Slp> grammars =
        List.of(
            Sample.slp(Texts.power('a', 'a', 12)),
            Sample.slp(Texts.fibonacci(22)),
            Sample.slp(Texts.grammar(random, 3, 4, 5000)));
    for (Slp grammar : grammars) {
      for (int i = 0; i < 260; i++) {
        int length = i < 130 ? i : (int) Math.min(grammar.length(), 20_000) - 260 + i;
        byte[] text = grammar.extract(0, length);
        int limit = i % 5 == 0 ? 7 : UNLIMITED;
        Options options = DEFAULTS.withDictionaryLimit(limit);
        long expected = complete(text, limit);
        for (Engine engine : List.of(Engine.INDEX, Engine.SCAN)) {
          Report report =
              Transcoder.stats(Source.of(grammar).slice(0, length), options.withEngine(engine));
          assertEquals(expected, report.completePhrases(), engine + " " + length);
        }
        Path file = Files.write(dir.resolve("a.lz78"), Transcoder.compress(text, options));
        assertEquals(expected, Transcoder.stats(Source.of(file), options).completePhrases());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void theCodesOfZAreThoseInItsFile(Engine engine) throws IOException {
    byte[] changing = Texts.concat(Texts.prose(random, 60_000), Texts.noise(random, 256, 60_000));
    for (byte[] text : List.of(new byte[0], new byte[1], Texts.ascii("abababa"), changing)) {
      byte[] file = Agreement.streamedZ(text, 10);
      Sample sample = Sample.ofText("", text);
      Report report =
          Study.statsAsZ(sample.open(), sample.options().withEngine(engine).withCodeWidth(10));
      assertEquals(file.length, report.outputSize());
      assertEquals(codesIn(file), report.codes());
    }
  }

  /** Reads a {@code .Z} of at most 10 bits a code. Of its codes, the first 256 have 9 bits. */
  private static long codesIn(byte[] file) {
    BitSet bits = BitSet.valueOf(file);
    long codes = 0;
    for (int at = 24, sinceClear = 0; at + (sinceClear < 256 ? 9 : 10) <= 8 * file.length; ) {
      int width = sinceClear++ < 256 ? 9 : 10;
      boolean isClear = Arrays.equals(bits.get(at, at + width).toLongArray(), new long[] {256});
      at += width * (isClear ? 1 + Math.floorMod(-sinceClear, 8) : 1);
      sinceClear = isClear ? 0 : sinceClear;
      codes += isClear ? 0 : 1;
    }
    return codes;
  }

  private static long complete(byte[] text, int limit) {
    long[] pairs = NaiveLz78.pairs(text, limit);
    int restart = Math.max(0, pairs.length - 1) / limit * limit;
    Set<Long> different = new HashSet<>();
    Arrays.stream(pairs, restart, pairs.length).forEach(different::add);
    return (long) restart + different.size();
  }

  private static List<Long> lengths(int length, int points) throws IOException {
    Sample zeros = Sample.ofText("", new byte[length]);
    return Study.prefixes(zeros.open(), points, zeros.options()).stream()
        .map(Point::length)
        .toList();
  }

  private static Source slice(Sample sample, int[] range) {
    return sample.open().slice(range[0], range[1]);
  }

  /** One of each kind of content, as streams and as files. */
  private List<Sample> samples() throws IOException {
    byte[] text = Texts.revisions(random, Texts.prose(random, 900), 2, 20_000);
    byte[] periodic = Texts.revisions(random, Texts.prose(random, 30), 0, 300_000);
    byte[] members = Transcoder.compress(text, DEFAULTS.withMemberSize(3000));
    return List.of(
        Sample.ofGrammar("Fibonacci", Texts.fibonacci(23)),
        Sample.ofGrammar("comb", Texts.comb(random, 3, 0.5, 3000)),
        Sample.ofParse("Fibonacci's parse", Texts.fibonacciParse(23)),
        Sample.ofParse("parse", Texts.parse(random, 3, 400, 300)),
        Sample.ofText("plain", text),
        ofFile("plain file", Format.PLAIN, text, text),
        ofFile("gzip", Format.GZIP, pack(text, GZIPOutputStream::new), text),
        Sample.ofBytes("deflate", Format.DEFLATE, pack(periodic, StudyOracleTest::raw), periodic),
        Sample.ofBytes(
            "xz", Format.XZ, pack(text, out -> new XZOutputStream(out, new LZMA2Options(0))), text),
        Sample.ofBytes(".Z", Format.Z, Agreement.streamedZ(text, 12), text),
        ofFile("zip", Format.ZIP, pack(text, StudyOracleTest::zip), text),
        ofFile("member", Format.LZ78, Transcoder.compress(text), text),
        ofFile("members", Format.LZ78, members, text),
        Sample.ofBytes("piped members", Format.LZ78, members, text));
  }

  private Sample ofFile(String name, Format format, byte[] bytes, byte[] text) throws IOException {
    Path file = Files.write(dir.resolve(name), bytes);
    return new Sample(name, () -> Source.of(file), DEFAULTS.withFormat(format), text);
  }

  private interface Packer {
    OutputStream wrap(OutputStream out) throws IOException;
  }

  private static byte[] pack(byte[] text, Packer packer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = packer.wrap(bytes)) {
      out.write(text);
    }
    return bytes.toByteArray();
  }

  private static OutputStream raw(OutputStream out) {
    return new DeflaterOutputStream(out, new Deflater(9, true));
  }

  private static OutputStream zip(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.putNextEntry(new ZipEntry("a"));
    return zip;
  }
}
