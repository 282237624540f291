package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.conformance.oracle.NaiveContainer;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Source;
import dev.lz78j.io.Target;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.ZOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;

/** The assertion of this module: all engines write the same bytes, and the oracles accept them. */
final class Agreement {
  private Agreement() {}

  static byte[] assertLz78(Sample sample) throws IOException {
    return assertLz78(sample, Options.UNLIMITED);
  }

  /** Compares pair for pair, and returns the {@code .lz78} file. */
  static byte[] assertLz78(Sample sample, int limit) throws IOException {
    String name = sample + ", limit " + limit;
    long[] pairs = NaiveLz78.pairs(sample.text(), limit);
    Options options = sample.options().withDictionaryLimit(limit);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = Transcoder.transcode(sample.open(), out, options.withEngine(Engine.SCAN));
    byte[] file = out.toByteArray();
    assertArrayEquals(pairs, NaiveContainer.pairs(file), name);
    assertArrayEquals(sample.text(), NaiveContainer.text(file), name);
    assertEquals(pairs.length, report.phrases(), name);
    int longest = Arrays.stream(NaiveLz78.lengths(pairs, limit)).max().orElse(0);
    assertEquals(longest, report.longest(), name);
    assertEquals(longest, assertWrites(file, sample, options.withEngine(Engine.INDEX)).longest());
    assertWrites(file, sample, options);
    assertArrayEquals(sample.text(), decode(file), name);
    return file;
  }

  /** Compares with {@link ZOutputStream}, has commons-compress read it, and returns the file. */
  static byte[] assertZ(Sample sample, int width) throws IOException {
    Options options = sample.options().withTarget(Target.Z).withCodeWidth(width);
    byte[] file = streamedZ(sample.text(), width);
    try (InputStream peer = new ZCompressorInputStream(new ByteArrayInputStream(file))) {
      assertArrayEquals(sample.text(), peer.readAllBytes(), sample + ", width " + width);
    }
    for (Engine engine : Engine.values()) {
      assertWrites(file, sample, options.withEngine(engine));
    }
    return file;
  }

  static Report assertWrites(byte[] expected, Sample sample, Options options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Report report = Transcoder.transcode(sample.open(), out, options);
    String name = sample + " to " + options.target() + " (" + report + ")";
    assertArrayEquals(expected, out.toByteArray(), name);
    assertEquals(sample.text().length, report.length(), name);
    assertTrue(options.engine() == Engine.AUTO || options.engine() == report.engine(), name);
    return report;
  }

  static byte[] streamedZ(byte[] text, int width) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new ZOutputStream(file, Options.defaults().withCodeWidth(width))) {
      out.write(text);
    }
    return file.toByteArray();
  }

  /** Returns the text as the product decodes it. */
  static byte[] decode(byte[] file) throws IOException {
    Source source = Source.of(new ByteArrayInputStream(file));
    try (InputStream text = Transcoder.openText(source, Options.defaults())) {
      return text.readAllBytes();
    }
  }
}
