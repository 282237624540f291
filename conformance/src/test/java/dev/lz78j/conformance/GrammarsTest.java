package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.BalancedSlp;
import dev.lz78j.codec.Engine;
import dev.lz78j.codec.Lz78;
import dev.lz78j.codec.Slp;
import dev.lz78j.conformance.oracle.NaiveExpander;
import dev.lz78j.conformance.oracle.NaiveExpander.Rule;
import dev.lz78j.conformance.oracle.NaiveExpander.Token;
import dev.lz78j.conformance.oracle.NaiveLz78;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Transcoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grammars from every source, random access and editing, against the same on a byte array. */
class GrammarsTest {
  static Stream<Sample> sources() throws IOException {
    Random random = new Random(1);
    byte[] text = Texts.revisions(random, Texts.prose(random, 5_000), 2, 200_000);
    Sample plain = Sample.ofText("plain", text);
    Sample grammar = Sample.ofGrammar("grammar", Texts.grammar(random, 4, 20, 100_000));
    ByteArrayOutputStream slp = new ByteArrayOutputStream();
    Transcoder.writeGrammar(Transcoder.readGrammar(grammar.open(), grammar.options()), slp);
    return Stream.of(
        plain,
        grammar,
        Sample.ofText("empty", new byte[0]),
        Sample.ofParse("parse", Texts.parse(random, 4, 300, 5_000)),
        Sample.ofBytes("slp", Format.SLP, slp.toByteArray(), grammar.text()),
        Sample.ofBytes("lz78", Format.LZ78, Agreement.assertLz78(plain), text),
        Sample.ofBytes("lz78, restarts", Format.LZ78, Agreement.assertLz78(plain, 100), text),
        Sample.ofBytes("Z", Format.Z, Agreement.streamedZ(text, 12), text),
        Peer.gzip(6).sample(text),
        Peer.zstd(9).sample(text),
        Peer.lz4(BLOCKSIZE.SIZE_64KB).sample(text));
  }

  @ParameterizedTest
  @MethodSource("sources")
  void everySourceBecomesAGrammarAndPhrases(Sample sample) throws IOException {
    for (Engine engine : Engine.values()) {
      Slp grammar = Transcoder.readGrammar(sample.open(), sample.options().withEngine(engine));
      assertArrayEquals(sample.text(), expand(grammar), engine.name());
    }
    Agreement.assertLz78(sample, 5_000);
  }

  @ParameterizedTest
  @MethodSource("sources")
  void everySourceGivesAnyRangeOfItsText(Sample sample) throws IOException {
    Random random = new Random(2);
    byte[] text = sample.text();
    for (int round = 0; round < 30; round++) {
      int offset = round < 2 ? round * text.length : random.nextInt(text.length + 1);
      int length = random.nextInt(2 << round % 17);
      int end = Math.min(offset + length, text.length);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertEquals(
          end - offset, Transcoder.extract(sample.open(), offset, length, out, sample.options()));
      assertArrayEquals(Arrays.copyOfRange(text, offset, end), out.toByteArray());
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(-1, Transcoder.extract(sample.open(), text.length + 1L, 1, out, sample.options()));
  }

  @ParameterizedTest
  @ValueSource(longs = {10, 1000, 1L << 30})
  void rytterGrammarIsSmallAndBalanced(long maxCopy) throws IOException {
    List<Token> tokens = Texts.parse(new Random(maxCopy), 4, 2_000, (int) maxCopy);
    Sample parse = Sample.ofBytes("parse", Format.LZ77_64, Sample.rawLz77(tokens), new byte[0]);
    Options options = parse.options().withEngine(Engine.INDEX);
    BalancedSlp appended = BalancedSlp.empty();
    for (Token token : tokens) {
      appended =
          token.length() == 0
              ? appended.concat(BalancedSlp.of(new byte[] {(byte) token.source()}))
              : appended.appendCopy(appended.length() - token.source(), token.length());
    }
    byte[] start = NaiveExpander.expand(Texts.prefix(tokens, Math.min(appended.length(), 1 << 20)));
    for (Slp grammar : List.of(Transcoder.readGrammar(parse.open(), options), appended.toSlp())) {
      assertEquals(tokens.stream().mapToLong(t -> Math.max(1, t.length())).sum(), grammar.length());
      assertArrayEquals(start, grammar.extract(0, start.length));
      assertBalanced(grammar.height(), grammar.length());
      assertTrue(grammar.ruleCount() <= tokens.size() * log2(grammar.length()), grammar.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void editScriptsAgreeWithAByteArray(int seed) throws IOException {
    Random random = new Random(seed);
    byte[] model = Texts.noise(random, 4, 2_000);
    BalancedSlp text = BalancedSlp.of(model);
    for (int edit = 0; edit < 1_000; edit++) {
      int from = random.nextInt(model.length + 1);
      int to = from + random.nextInt(Math.min(model.length - from, 400) + 1);
      byte[] head = Arrays.copyOf(model, from);
      byte[] middle = Arrays.copyOfRange(model, from, to);
      byte[] tail = Arrays.copyOfRange(model, to, model.length);
      byte[] fresh = Texts.noise(random, 256, random.nextInt(50));
      switch (random.nextInt(5)) {
        case 0 -> {
          text = text.insert(from, BalancedSlp.of(fresh));
          model = Texts.concat(head, fresh, middle, tail);
        }
        case 1 -> {
          text = text.delete(from, to);
          model = Texts.concat(head, tail);
        }
        case 2 -> {
          text = text.replace(from, to, BalancedSlp.of(fresh));
          model = Texts.concat(head, fresh, tail);
        }
        case 3 -> {
          text = text.slice(from, to).concat(text);
          model = Texts.concat(middle, model);
        }
        default -> {
          text = text.concat(text.slice(from, to));
          model = Texts.concat(model, middle);
        }
      }
      assertEquals(model.length, text.length());
      assertBalanced(text.height(), text.length());
      int probe = random.nextInt(model.length);
      assertEquals(model[probe], text.byteAt(probe));
      int end = Math.min(model.length, probe + 500);
      assertArrayEquals(Arrays.copyOfRange(model, probe, end), text.extract(probe, end - probe));
    }
    assertArrayEquals(model, expand(text.toSlp()));

    BalancedSlp recompressed = text.recompress();
    assertArrayEquals(model, expand(recompressed.toSlp()));
    assertBalanced(recompressed.height(), model.length);
    assertEquals(rules(BalancedSlp.of(model).recompress().toSlp()), rules(recompressed.toSlp()));
  }

  @Test
  void deepGrammarIsBalanced() {
    List<Rule> comb = Texts.comb(new Random(3), 4, 0.5, 100_000);
    BalancedSlp balanced = BalancedSlp.of(Sample.slp(comb));
    assertBalanced(balanced.toSlp().height(), balanced.length());
    assertArrayEquals(Sample.ofGrammar("comb", comb).text(), expand(balanced.toSlp()));
  }

  @Test
  void lz78GrammarHasAtMostTwoRulesAPhrase() throws IOException {
    List<Rule> rules = Texts.grammar(new Random(4), 4, 30, 100_000);
    byte[] text = Sample.ofGrammar("grammar", rules).text();
    Slp grammar = Lz78.grammar(Sample.slp(rules));
    assertArrayEquals(text, expand(grammar));
    assertTrue(grammar.ruleCount() <= 2 * NaiveLz78.pairs(text).length);
  }

  /** An AVL tree of height h has at least Fibonacci(h + 2) leaves, which is at least phi^h. */
  private static void assertBalanced(int height, long length) {
    assertTrue(height <= 1.4405 * log2(length), "height " + height + " over " + length + " bytes");
  }

  private static double log2(long value) {
    return Math.log((double) value) / Math.log(2);
  }

  private static List<Rule> rules(Slp grammar) {
    return IntStream.range(Slp.FIRST_RULE, Slp.FIRST_RULE + grammar.ruleCount())
        .mapToObj(symbol -> new Rule(grammar.left(symbol), grammar.right(symbol)))
        .toList();
  }

  private static byte[] expand(Slp grammar) {
    return grammar.root() == Slp.EMPTY
        ? new byte[0]
        : NaiveExpander.expand(rules(grammar), grammar.root());
  }
}
