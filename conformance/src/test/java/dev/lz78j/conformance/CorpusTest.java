package dev.lz78j.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Phrases;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Files that other programs wrote, against the texts and phrases that other programs found. */
class CorpusTest {
  private static final Path CORPUS = Path.of("../../shared/corpus");
  private static final long LARGE = 1 << 26;

  @TempDir Path folder;

  private record Row(
      Path file, long length, long phrases, int longest, String text, String factors) {
    static Row of(String line) {
      String[] cells = line.split("\t", -1);
      return new Row(
          CORPUS.resolve(cells[0]),
          Long.parseLong(cells[1]),
          Long.parseLong(cells[2]),
          Integer.parseInt(cells[3]),
          cells[4],
          cells[5]);
    }
  }

  @TestFactory
  Stream<DynamicTest> everyExpectedRow() throws IOException {
    assumeTrue(Files.isDirectory(CORPUS), "the corpus is not beside this checkout");
    return Files.readAllLines(CORPUS.resolve("expected.tsv")).stream()
        .skip(1)
        .map(Row::of)
        .map(row -> dynamicTest(CORPUS.relativize(row.file).toString(), () -> check(row)));
  }

  private void check(Row row) throws Exception {
    assumeTrue(Files.exists(row.file), "the file is missing");
    Options options = Options.defaults().withMemoryLimit(400_000_000);
    if (row.file.toString().endsWith(".txt")) {
      options = options.withFormat(Format.PLAIN);
    }
    Path transcoded = folder.resolve(row.file.getFileName() + ".lz78");
    Report report = Transcoder.transcode(row.file, transcoded, options);
    assertEquals(row.length, report.length());
    assertEquals(row.phrases, report.phrases());
    assertEquals(row.longest, report.longest());
    assertEquals(row.text, textHash(transcoded, Options.defaults()));
    if (row.length >= LARGE) {
      assertEquals(Engine.INDEX, report.engine(), report.reason());
      assertEquals(row.factors, factorsHash(row.file, options));
      return;
    }
    assertEquals(row.text, textHash(row.file, options));
    for (Engine engine : Engine.values()) {
      assertEquals(row.factors, factorsHash(row.file, options.withEngine(engine)), engine.name());
    }
  }

  private static String textHash(Path file, Options options)
      throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (InputStream text = Transcoder.openText(Source.of(file), options)) {
      text.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String factorsHash(Path file, Options options)
      throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Phrases phrases = Transcoder.phrases(Source.of(file), options)) {
      while (phrases.next()) {
        digest.update((phrases.parent() + "\t" + phrases.lastByte() + "\n").getBytes(US_ASCII));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
