package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Writing members, and reading them in parallel. */
class MembersTest {
  private static final Options PLAIN = Options.defaults().withFormat(Format.PLAIN);

  /** Long enough for several threads, and with a part that the index engine takes. */
  private static final byte[] LONG =
      Samples.concat(
          Samples.prose(2_500_000),
          new String(Samples.prose(5000), UTF_8).repeat(300).getBytes(UTF_8));

  @TempDir Path folder;

  private static byte[] slicesAlone(byte[] text, int size, Options options) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int at = 0; at == 0 || at < text.length; at += size) {
      file.write(
          Transcoder.compress(
              Arrays.copyOfRange(text, at, Math.min(text.length, at + size)), options));
    }
    return file.toByteArray();
  }

  private static byte[] transcode(Source source, Options options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = Transcoder.transcode(source, out, options);
    assertEquals(out.size(), report.outputSize());
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5",
    "1, 1",
    "30, 1",
    "300, 100",
    "300, 299",
    "300, 300",
    "300, 301",
    "4000000, 300000",
    "4000000, 2000000"
  })
  void theFileIsItsSlicesAloneFromAnySourceEngineAndThreads(int length, int size)
      throws IOException {
    byte[] text = Arrays.copyOf(LONG, length);
    byte[] expected = slicesAlone(text, size, Options.defaults());
    Options options = Options.defaults().withMemberSize(size);
    byte[] gzip = Samples.gzip(text);
    for (Engine engine : Engine.values()) {
      for (int threads : new int[] {1, 3}) {
        assertArrayEquals(
            expected,
            transcode(Samples.sourceOf(gzip), options.withEngine(engine).withThreads(threads)));
      }
    }
    assertArrayEquals(expected, Transcoder.compress(text, options.withThreads(2)));
    assertArrayEquals(
        expected,
        new TranscodingInputStream(new ByteArrayInputStream(gzip), options.withThreads(2))
            .readAllBytes());
    assertEquals(List.of(), Samples.libraryThreads());
  }

  @ParameterizedTest
  @EnumSource
  void aGrammarIsSlicedToTheSameBytes(Target target) throws IOException {
    Slp.Builder builder = Slp.builder();
    int word = 'a';
    for (int i = 0, before = 'b'; i < 24; i++) {
      int longer = builder.pair(word, before);
      before = word;
      word = longer;
    }
    Slp grammar = builder.build(word);
    byte[] text = grammar.extract(0, (int) grammar.length());
    for (int size : new int[] {100, 4099, text.length - 1, text.length}) {
      Options options = Options.defaults().withTarget(target).withMemberSize(size);
      assertArrayEquals(Transcoder.compress(text, options), transcode(Source.of(grammar), options));
    }
  }

  /** A cut may fall on any code, also on the one before the codes widen and in a full table. */
  @Test
  void aZFileIsOneOrdinaryFileWhereverItIsCut() throws IOException {
    byte[] text = Samples.noise(5000);
    for (int size = 1; size < 1300; size++) {
      Options options =
          Options.defaults().withTarget(Target.Z).withCodeWidth(10 + size % 2).withMemberSize(size);
      byte[] file = Transcoder.compress(text, options);
      assertArrayEquals(
          text,
          new ZCompressorInputStream(new ByteArrayInputStream(file)).readAllBytes(),
          "size " + size);
      if (size % 50 == 49) {
        assertArrayEquals(file, Transcoder.compress(text, options.withEngine(Engine.INDEX)));
      }
    }
    Options large = Options.defaults().withTarget(Target.Z).withMemberSize(700_000);
    assertArrayEquals(
        Transcoder.compress(LONG, large), Transcoder.compress(LONG, large.withThreads(2)));
  }

  @Test
  void threadsThatLackMemoryHandTheirTextToOne() throws IOException {
    byte[] text = Samples.noise(9 << 20);
    Options options = PLAIN.withMemberSize(4 << 20);
    assertArrayEquals(
        Transcoder.compress(text, options),
        transcode(Samples.sourceOf(text), options.withThreads(4).withMemoryLimit(108 << 20)));
  }

  @Test
  void aFlushShowsAllTextWhateverTheThreads() throws IOException {
    Options options = Options.defaults().withMemberSize(1 << 20);
    for (int piece : new int[] {1 << 20, 3_500_000, LONG.length}) {
      assertArrayEquals(
          Samples.lz78(LONG, options, piece), Samples.lz78(LONG, options.withThreads(2), piece));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new Lz78OutputStream(file, options.withThreads(2))) {
      out.write(LONG);
      out.flush();
      assertArrayEquals(
          LONG,
          new Lz78InputStream(new ByteArrayInputStream(file.toByteArray()))
              .readNBytes(LONG.length));
    }
  }

  @Test
  void threadsChangeNeitherTextNorErrorsNorWarnings() throws IOException {
    byte[] sound = Transcoder.compress(LONG, Options.defaults().withMemberSize(400_000));
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      byte[] bytes =
          round == 1
              ? Samples.concat(sound, Samples.bytes("junk"))
              : Arrays.copyOf(sound, round == 2 ? sound.length - 3 : sound.length);
      if (round > 2) {
        bytes[random.nextInt(bytes.length)] ^= 4;
      }
      Path file = Files.write(folder.resolve("a.lz78"), bytes);
      List<Object> alone = outcome(file, Options.defaults());
      assertEquals(
          round < 2, alone.contains(Arrays.hashCode(LONG)) && alone.contains((long) LONG.length));
      assertEquals(alone, outcome(file, Options.defaults().withThreads(3)));
      assertEquals(List.of(), Samples.libraryThreads());
    }
  }

  private static List<Object> outcome(Path file, Options options) {
    List<Object> events = new ArrayList<>();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (InputStream in =
        Transcoder.openText(Source.of(file), options.withWarningListener(events::add))) {
      in.transferTo(text);
    } catch (IOException e) {
      events.add(e.getMessage());
    }
    events.add(Arrays.hashCode(text.toByteArray()));
    try {
      events.add(Transcoder.test(Source.of(file), options));
    } catch (IOException e) {
      events.add(e.getMessage());
    }
    return events;
  }
}
