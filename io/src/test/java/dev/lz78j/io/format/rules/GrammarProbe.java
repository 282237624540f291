package dev.lz78j.io.format.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.function.Executable;

/** Reads inputs of one format whose content is a grammar or a whole parse. */
public record GrammarProbe(FormatReader format, Options options) {
  private static final Path CORPUS = Path.of("../../shared/corpus");

  public GrammarProbe(FormatReader format) {
    this(format, Options.defaults().withStrict(true));
  }

  public GrammarProbe with(UnaryOperator<Options> change) {
    return new GrammarProbe(format, change.apply(options));
  }

  /** Returns little-endian numbers of {@code bits} each. */
  public static byte[] numbers(int bits, long... values) {
    int width = bits / 8;
    byte[] bytes = new byte[width * values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (values[i / width] >>> (i % width * 8));
    }
    return bytes;
  }

  public static <T extends Throwable> T assertFails(Class<T> kind, String cause, Executable work) {
    T failure = assertThrows(kind, work);
    assertTrue(failure.getMessage().contains(cause), failure.getMessage());
    return failure;
  }

  public Slp grammar(byte[] data) throws IOException {
    return ((Content.Grammar) open(new ByteArrayInputStream(data), null)).slp();
  }

  /** Returns the text, a character for each byte, read both at once and a byte at a time. */
  public String text(byte[] data) throws IOException {
    String text = expand(open(new ByteArrayInputStream(data), null));
    InputStream trickle =
        new ByteArrayInputStream(data) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            return super.read(target, offset, Math.min(length, 1));
          }
        };
    assertEquals(text, expand(open(trickle, null)));
    return text;
  }

  public String text(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return expand(open(stream, file));
    }
  }

  public void assertCorrupt(String cause, byte[] data) {
    assertFails(CorruptInputException.class, cause, () -> text(data));
  }

  /** Checks that each file in the corpus's grammars gives the text that its name begins with. */
  public void assertReadsCorpus(String... names) throws IOException {
    Path folder = CORPUS.resolve("grammars");
    assumeTrue(Files.isDirectory(folder), "the corpus is not here");
    for (String name : names) {
      Path text = folder.resolve(name.replaceAll("[-.].*", ".txt"));
      assertEquals(Files.readString(text, ISO_8859_1), text(folder.resolve(name)), name);
    }
  }

  /** Checks that damaged copies of {@code data} are read, or refused in one line. */
  public void assertSurvivesDamage(byte[] data) {
    Random random = new Random(data.length);
    int refusals = 0;
    for (int round = 0; round < 1000; round++) {
      byte[] damaged = Arrays.copyOf(data, data.length - random.nextInt(2) * random.nextInt(9));
      int value = random.nextBoolean() ? random.nextInt() : data[random.nextInt(data.length)];
      damaged[random.nextInt(damaged.length)] = (byte) value;
      try {
        open(new ByteArrayInputStream(damaged), null);
      } catch (IOException e) {
        assertEquals(1, e.getMessage().lines().count(), e.getMessage());
        refusals++;
      }
    }
    assertTrue(refusals > 0);
  }

  private Content open(InputStream stream, Path file) throws IOException {
    return format.open(new Input(stream, file, Job.of(options)));
  }

  private static String expand(Content content) {
    if (content instanceof Content.Grammar grammar) {
      return new String(grammar.slp().extract(0, (int) grammar.slp().length()), ISO_8859_1);
    }
    Parse parse = ((Content.WholeParse) content).parse();
    StringBuilder text = new StringBuilder();
    for (int step = 0, literal = 0; step < parse.stepCount(); step++) {
      text.append(new String(parse.literals(), literal, parse.literalCount(step), ISO_8859_1));
      literal += parse.literalCount(step);
      for (long left = parse.copyLength(step); left > 0; left--) {
        text.append(text.charAt(text.length() - (int) parse.distance(step)));
      }
    }
    return text.toString();
  }
}
