package dev.lz78j.conformance;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.conformance.oracle.NaiveExpander.Rule;
import dev.lz78j.conformance.oracle.NaiveExpander.Token;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;

/** Seeded texts, grammars and parses of the kinds that stress an LZ78 factorizer. */
final class Texts {
  private Texts() {}

  static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Reads {@code text} in pieces of at most the given lengths. */
  static TextSource inPieces(byte[] text, IntSupplier pieces) {
    ByteArrayInputStream in = new ByteArrayInputStream(text);
    return (target, offset, length) -> in.read(target, offset, Math.min(length, pieces.getAsInt()));
  }

  /** Letters lie on both sides of 128, where a signed comparison would go wrong. */
  static int letter(Random random, int letters) {
    return (127 + random.nextInt(letters)) % 256;
  }

  static byte[] noise(Random random, int letters, int length) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) letter(random, letters);
    }
    return text;
  }

  /** Words of a vocabulary, some far more often than others. */
  static byte[] prose(Random random, int length) {
    byte[][] words = new byte[4000][];
    Arrays.setAll(words, i -> noise(random, 26, 2 + random.nextInt(8)));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    while (text.size() < length) {
      text.writeBytes(words[(int) Math.pow(words.length, random.nextDouble()) - 1]);
      text.write(' ');
    }
    return Arrays.copyOf(text.toByteArray(), length);
  }

  /** Versions of {@code base}, each with so many bytes changed from the one before. */
  static byte[] revisions(Random random, byte[] base, int changes, int length) {
    byte[] text = Arrays.copyOf(base, length);
    for (int i = base.length; i < length; i++) {
      boolean changed = random.nextInt(base.length) < changes;
      text[i] = changed ? (byte) random.nextInt() : text[i - base.length];
    }
    return text;
  }

  /** F1 = b, F2 = a, and Fk = Fk-1 Fk-2. */
  static List<Rule> fibonacci(int k) {
    List<Rule> rules = new ArrayList<>(List.of(new Rule('a', 'b'), new Rule(256, 'a')));
    while (rules.size() < k - 2) {
      rules.add(new Rule(255 + rules.size(), 254 + rules.size()));
    }
    return rules;
  }

  /** Fk-1 begins with Fk-2, so each word from F5 on is one copy from position 0. */
  static List<Token> fibonacciParse(int k) {
    List<Token> tokens =
        new ArrayList<>(List.of(new Token('a', 0), new Token('b', 0), new Token('a', 0)));
    for (long shorter = 2, longer = 3; tokens.size() < k - 1; ) {
      tokens.add(new Token(0, shorter));
      longer += shorter;
      shorter = longer - shorter;
    }
    return tokens;
  }

  /** The first 2^k letters of the Thue-Morse word. Rules alternate between it and its opposite. */
  static List<Rule> thueMorse(int k) {
    List<Rule> rules = new ArrayList<>(List.of(new Rule('b', 'a'), new Rule('a', 'b')));
    while (rules.size() < 2 * k) {
      int word = 255 + rules.size();
      rules.addAll(List.of(new Rule(word - 1, word), new Rule(word, word - 1)));
    }
    return rules;
  }

  /** 2^k times two letters. */
  static List<Rule> power(int first, int second, int k) {
    List<Rule> rules = new ArrayList<>(List.of(new Rule(first, second)));
    while (rules.size() <= k) {
      rules.add(new Rule(255 + rules.size(), 255 + rules.size()));
    }
    return rules;
  }

  /**
   * Rules of two symbols from among the {@code reach} latest ones. A short reach gives a balanced
   * grammar, and a long one leaves most rules unused.
   */
  static List<Rule> grammar(Random random, int letters, int reach, int minLength) {
    List<Rule> rules = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int length = 0; length < minLength; ) {
      int[] symbols = new int[2];
      length = 0;
      for (int side = 0; side < 2; side++) {
        int rule = rules.size() - 1 - random.nextInt(reach);
        boolean isLetter = rule < 0 || random.nextInt(12) == 0;
        symbols[side] = isLetter ? letter(random, letters) : 256 + rule;
        length += isLetter ? 1 : lengths.get(rule);
      }
      rules.add(new Rule(symbols[0], symbols[1]));
      lengths.add(length);
    }
    return rules;
  }

  /** A spine that gains a letter at each level, on the left with this probability; then twice. */
  static List<Rule> comb(Random random, int letters, double leftShare, int depth) {
    List<Rule> rules = new ArrayList<>();
    int spine = letter(random, letters);
    while (rules.size() < depth) {
      int tooth = letter(random, letters);
      rules.add(random.nextDouble() < leftShare ? new Rule(tooth, spine) : new Rule(spine, tooth));
      spine = 255 + rules.size();
    }
    rules.add(new Rule(spine, spine));
    return rules;
  }

  /** Lengths and distances spread over all scales, so that many copies overlap themselves. */
  static List<Token> parse(Random random, int letters, int count, int maxCopy) {
    List<Token> tokens = new ArrayList<>();
    long length = 0;
    while (tokens.size() < count) {
      if (length == 0 || random.nextInt(3) == 0) {
        tokens.add(new Token(letter(random, letters), 0));
        length++;
      } else {
        long distance = (long) Math.pow((double) length + 1, random.nextDouble());
        long copy = (long) Math.pow(maxCopy, random.nextDouble());
        tokens.add(new Token(length - Math.min(distance, length), copy));
        length += copy;
      }
    }
    return tokens;
  }

  /** The parse of the first {@code length} bytes of a text. */
  static List<Token> prefix(List<Token> tokens, long length) {
    List<Token> prefix = new ArrayList<>();
    long left = length;
    for (int i = 0; left > 0; i++) {
      Token token = tokens.get(i);
      prefix.add(new Token(token.source(), Math.min(token.length(), left)));
      left -= Math.max(1, token.length());
    }
    return prefix;
  }

  /** The prefixes of {@code word} by growing length: each is one phrase, a byte past the last. */
  static List<Token> allPrefixes(byte[] word) {
    List<Token> tokens = new ArrayList<>();
    for (int known = 0; known < word.length; known++) {
      if (known > 0) {
        tokens.add(new Token((long) known * (known - 1) / 2, known));
      }
      tokens.add(new Token(word[known] & 0xff, 0));
    }
    return tokens;
  }

  /** Runs of zeros, each {@code step} longer than the last, with a letter between them. */
  static List<Token> growingRuns(Random random, int letters, int step, int count) {
    List<Token> tokens = new ArrayList<>();
    long length = 0;
    for (long run = step; run <= (long) step * count; run += step) {
      tokens.addAll(
          List.of(new Token(0, 0), new Token(length, run), new Token(letter(random, letters), 0)));
      length += run + 2;
    }
    return tokens;
  }
}
