package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.io.format.lz78.Lz78Writer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The phrases of a {@code .lz78} file are passed on only where they are those asked for. */
class StoredPhrasesTest {
  private static final byte[] TEXT = Samples.prose(400_000);
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path folder;

  @Test
  void greedyPhrasesAreOnlyRead() throws IOException {
    Options restarting = DEFAULTS.withDictionaryLimit(777);
    assertTrue(passesThrough(Transcoder.compress(TEXT), DEFAULTS));
    assertTrue(passesThrough(Samples.lz78(TEXT, DEFAULTS, 1000), DEFAULTS));
    assertTrue(passesThrough(Transcoder.compress(TEXT, restarting), restarting));
    assertTrue(passesThrough(Transcoder.compress(Samples.bytes("aaaa")), DEFAULTS));
    assertTrue(passesThrough(Transcoder.compress(new byte[0]), DEFAULTS));
  }

  @Test
  void otherRestartsAndMembersAreFactorizedAnew() throws IOException {
    assertFalse(
        passesThrough(Transcoder.compress(TEXT, DEFAULTS.withDictionaryLimit(777)), DEFAULTS));
    assertFalse(passesThrough(Transcoder.compress(TEXT), DEFAULTS.withDictionaryLimit(777)));
    assertFalse(
        passesThrough(Transcoder.compress(TEXT, DEFAULTS.withMemberSize(300_000)), DEFAULTS));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 31, 32, 5000, 20_000})
  void aWriterThatIsNotGreedyIsFoundOut(int greedyPhrases) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Lz78Writer writer = new Lz78Writer(file, Options.UNLIMITED);
    PhraseBatch batch = new PhraseBatch();
    try (Phrases phrases = Transcoder.phrases(Samples.sourceOf(TEXT), DEFAULTS)) {
      for (int count = 0, at = 0; at < TEXT.length; count++, batch.clear()) {
        boolean isGreedy = count < greedyPhrases && phrases.next();
        at += isGreedy ? phrases.length() : 1;
        batch.add(isGreedy ? phrases.parent() : 0, TEXT[at - 1], 0);
        writer.write(batch);
      }
    }
    CRC32 crc = new CRC32();
    crc.update(TEXT);
    writer.finish(TEXT.length, (int) crc.getValue());
    assertFalse(passesThrough(file.toByteArray(), DEFAULTS));
  }

  @Test
  void damageIsStillFound() throws IOException {
    byte[] bytes = Transcoder.compress(TEXT);
    bytes[100] ^= 1;
    Source file = Source.of(Files.write(folder.resolve("a"), bytes));
    assertThrows(CorruptInputException.class, () -> Transcoder.stats(file, DEFAULTS));
  }

  /** Holds the results against those for the plain text, and returns whether no engine ran. */
  private boolean passesThrough(byte[] bytes, Options options) throws IOException {
    Source file = Source.of(Files.write(folder.resolve("a"), bytes));
    Source plain = Source.of(Files.write(folder.resolve("b"), Samples.textOf(bytes)));
    try (Phrases actual = Transcoder.phrases(file, options);
        Phrases expected = Transcoder.phrases(plain, options)) {
      while (expected.next()) {
        assertTrue(actual.next());
        assertEquals(
            List.of(expected.parent(), expected.lastByte(), expected.length()),
            List.of(actual.parent(), actual.lastByte(), actual.length()));
      }
      assertFalse(actual.next());
    }
    Report report = Transcoder.stats(file, options);
    Report anew = Transcoder.stats(plain, options);
    assertEquals(
        List.of(anew.length(), anew.outputSize(), anew.phrases(), anew.longest()),
        List.of(report.length(), report.outputSize(), report.phrases(), report.longest()));
    assertEquals(bytes.length, report.inputSize());
    assertArrayEquals(
        Transcoder.compress(Samples.textOf(bytes), options), transcode(file, options));
    return report.reason().contains("these very phrases");
  }

  private static byte[] transcode(Source source, Options options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Transcoder.transcode(source, out, options);
    return out.toByteArray();
  }
}
