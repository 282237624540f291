package dev.lz78j.conformance.fuzz;

import static dev.lz78j.codec.LimitExceededException.Limit.MEMORY;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Slp;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.UnrecognizedFormatException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntFunction;

/** Reads one input in each way that the library offers, and checks that they all agree. */
final class Routes {
  /** Long enough to pass a block of zstd, a page of the window and a piece of tokens. */
  static final int MAX_LENGTH = 1 << 18;

  static final Options STRICT = Options.defaults().withStrict(true).withMaxLength(MAX_LENGTH);

  /** So little that the planner stops recording, or hands over from the index to the scanner. */
  private static final int TIGHT_MEMORY = 1 << 20;

  private static final int TRICKLE = 3;

  private final IntFunction<Source> source;
  private final Options options;

  /** Takes a source by the most bytes that one read from it may yield. */
  Routes(IntFunction<Source> source, Options options) {
    this.source = source;
    this.options = options;
  }

  static Routes of(byte[] file, Options options) {
    return new Routes(piece -> Source.of(stream(file, piece)), options);
  }

  /** Returns the text, or the refusal, of the plainest route. */
  Outcome text() {
    return Outcome.ofOurs(() -> readText(whole()));
  }

  /** Returns the same once the other routes have confirmed it. */
  Outcome agreedText() {
    Outcome text = text();
    expect("reading in small pieces", text, () -> readText(source.apply(TRICKLE)));
    Outcome length = text.accepted() ? Outcome.ofOurs(() -> new byte[text.bytes().length]) : text;
    expect("test", length, () -> new byte[Math.toIntExact(Transcoder.test(whole(), options))]);
    // To readGrammar, input in no known format is plain bytes.
    if (options.format().isPresent() || !(text.refusal() instanceof UnrecognizedFormatException)) {
      expect("readGrammar", text, this::expandGrammar);
    }
    Outcome scanned = Outcome.ofOurs(() -> transcode(whole(), options.withEngine(Engine.SCAN)));
    expect("the index", scanned, () -> transcode(whole(), options.withEngine(Engine.INDEX)));
    Options tight = options.withMemoryLimit(TIGHT_MEMORY);
    expect("the planner", scanned, () -> transcode(source.apply(TRICKLE), tight));
    expect("the scanner", text, () -> decode(scanned));
    return text;
  }

  private static void expect(String route, Outcome expected, Outcome.Attempt attempt) {
    Outcome actual = Outcome.ofOurs(attempt);
    if (!actual.agreesWith(expected) && !actual.exceeded(MEMORY) && !expected.exceeded(MEMORY)) {
      throw new AssertionError(route + " gives " + actual + ", not " + expected);
    }
  }

  private Source whole() {
    return source.apply(Integer.MAX_VALUE);
  }

  private byte[] readText(Source source) throws IOException {
    try (InputStream text = Transcoder.openText(source, options)) {
      return text.readAllBytes();
    }
  }

  private byte[] expandGrammar() throws IOException {
    Slp grammar = Transcoder.readGrammar(whole(), options.withEngine(Engine.INDEX));
    return grammar.extract(0, Math.toIntExact(grammar.length()));
  }

  private static byte[] transcode(Source source, Options options) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Transcoder.transcode(source, output, options);
    return output.toByteArray();
  }

  private static byte[] decode(Outcome transcoded) throws IOException {
    if (transcoded.refusal() instanceof IOException refusal) {
      throw refusal;
    }
    Routes routes = of(transcoded.bytes(), STRICT.withFormat(Format.LZ78));
    return routes.readText(routes.whole());
  }

  private static InputStream stream(byte[] file, int piece) {
    return new ByteArrayInputStream(file) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, piece));
      }
    };
  }
}
