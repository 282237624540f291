package dev.lz78j.io.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.job.Job;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Reads inputs of one format by every route it has, and insists that the routes agree. */
public final class ReaderProbe {
  /** As a number of pieces to record: all of them. */
  public static final int ALL = Integer.MAX_VALUE;

  private static final Path CORPUS = Path.of("../../shared/corpus");

  private final FormatReader format;
  private final Options options;

  public ReaderProbe(FormatReader format) {
    this(format, Options.defaults().withStrict(true));
  }

  public ReaderProbe(FormatReader format, Options options) {
    this.format = format;
    this.options = options;
  }

  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  public static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  /** Returns a sample that is seeded by its own length. */
  public static byte[] sample(int length) {
    return sample(new Random(length), length);
  }

  /** Returns a text of skewed letters, noise, runs, and copies from near and far. */
  public static byte[] sample(Random random, int length) {
    byte[] text = new byte[length];
    int spread = 1 + random.nextInt(20);
    int copyShare = random.nextInt(10);
    for (int end = 0; end < length; ) {
      int stop = Math.min(length, end + 1 + random.nextInt(1 << random.nextInt(10)));
      boolean copy = end > 0 && random.nextInt(10) < copyShare;
      int distance = copy ? 1 + random.nextInt(Math.min(end, 1 << random.nextInt(20))) : 0;
      for (; end < stop; end++) {
        text[end] = copy ? text[end - distance] : (byte) (spread * -Math.log(random.nextDouble()));
      }
    }
    return text;
  }

  /** Returns {@code data} with a bit or two flipped, more often near the start. */
  public static byte[] damage(Random random, byte[] data, int from) {
    byte[] damaged = data.clone();
    for (int flips = 1 + random.nextInt(2); flips > 0; flips--) {
      int index = from + random.nextInt(1 + random.nextInt(data.length - from));
      damaged[index] ^= (byte) (1 << random.nextInt(8));
    }
    return damaged;
  }

  /** Returns a stream that gives one byte at a time. */
  public static InputStream trickle(byte[] data) {
    return new Trickle(data);
  }

  public Input input(InputStream stream) {
    return new Input(stream, null, Job.of(options));
  }

  public boolean matches(byte[] data) throws IOException {
    return format.matches(input(trickle(data)));
  }

  public void assertReads(byte[] text, byte[] data) throws IOException {
    assertEquals(format.hasSignature(), matches(data));
    assertArrayEquals(text, decode(data, 0));
    assertArrayEquals(text, decode(data, ALL));
    assertArrayEquals(text, expand(new Trickle(data)));
    assertArrayEquals(text, decode(input(new Trickle(data)), ALL));
  }

  /** Checks that the route can change after any of the first {@code pieces}. */
  public void assertHandsOver(byte[] text, byte[] data, int pieces) throws IOException {
    for (int recorded = 0; recorded <= pieces; recorded++) {
      assertArrayEquals(text, decode(data, recorded));
    }
  }

  public void assertRefuses(Class<? extends IOException> kind, String cause, byte[] data) {
    for (int pieces : new int[] {0, ALL}) {
      String message = assertThrows(kind, () -> decode(data, pieces)).getMessage();
      assertTrue(message.contains(cause), message);
    }
  }

  public void assertCorrupt(String cause, byte[] data) {
    assertRefuses(CorruptInputException.class, cause, data);
  }

  /** Checks that every prefix of at least {@code shortest} bytes is refused. */
  public void assertNoticesTruncation(byte[] data, int shortest) {
    for (int length = shortest; length < data.length; length++) {
      assertCorrupt("truncated", Arrays.copyOf(data, length));
    }
  }

  /** Checks the rules for what follows a member: another one, zeros, or other bytes. */
  public void assertReadsWhatFollows(byte[] text, byte[] member) throws IOException {
    byte[] two = join(member, member);
    assertReads(join(text, text), two);
    new ReaderProbe(format, options.withConcatenated(false)).assertReads(text, two);
    assertHandlesTrailingBytes(text, member);
    for (int zeros : new int[] {1, 3, 4, 512}) {
      assertReads(join(text, text), join(member, new byte[zeros], member));
    }
    for (int length = 1; length < member.length; length++) {
      byte[] cut = join(member, Arrays.copyOf(member, length));
      assertThrows(IOException.class, () -> lenient().decode(cut, 0));
    }
    for (int bit = 0; bit < 16; bit++) {
      byte[] flipped = two.clone();
      flipped[member.length + bit / 8] ^= (byte) (1 << (bit % 8));
      assertThrows(IOException.class, () -> lenient().decode(flipped, 0));
    }
  }

  /** Checks that nothing may follow, as after a raw block. */
  public void assertRefusesTrailingBytes(byte[] data) {
    for (byte[] more : List.of(new byte[1], new byte[9], ascii("\n"), data)) {
      assertThrows(CorruptInputException.class, () -> lenient().decode(join(data, more), 0));
    }
  }

  /** Checks that zeros after data without an end mark are a warning, unless a member follows. */
  public void assertDoubtsZeros(byte[] text, byte[] member) throws IOException {
    byte[] padded = join(member, new byte[512]);
    assertCorrupt("ends in zeros", padded);
    Input in = lenient().input(trickle(padded));
    assertArrayEquals(text, decode(in, 0));
    assertEquals(1, in.warnings().size());
    assertReads(join(text, text), join(padded, member));
    assertThrows(
        CorruptInputException.class, () -> lenient().decode(join(padded, ascii("no member")), 0));
  }

  private ReaderProbe lenient() {
    return new ReaderProbe(format, options.withStrict(false));
  }

  /** Checks that zeros after a member are ignored, and other bytes are a warning or an error. */
  public void assertHandlesTrailingBytes(byte[] text, byte[] member) throws IOException {
    for (int zeros : new int[] {1, 3, 4, 5, 5000}) {
      assertReads(text, join(member, new byte[zeros]));
    }
    for (String junk : List.of("\n", "This is no member.")) {
      byte[] data = join(member, ascii(junk));
      assertCorrupt("other bytes follow the end (offset " + member.length + ")", data);
      List<String> warnings = new ArrayList<>();
      Options lenient = options.withStrict(false).withWarningListener(warnings::add);
      assertArrayEquals(text, new ReaderProbe(format, lenient).expand(new Trickle(data)));
      assertEquals(1, warnings.size());
    }
  }

  /** Checks that damaged copies of {@code data} give one text or one refusal on all routes. */
  public void assertSurvivesDamage(byte[] data, int rounds) throws IOException {
    Random random = new Random(rounds);
    for (int round = 0; round < rounds; round++) {
      byte[] damaged = data.clone();
      int at = random.nextInt(data.length);
      damaged[at] = (byte) (random.nextBoolean() ? 0 : damaged[at] ^ (1 << random.nextInt(8)));
      if (format.hasSignature() && !matches(damaged)) {
        continue;
      }
      byte[] text;
      try {
        text = decode(damaged, 0);
      } catch (CorruptInputException | UnsupportedFeatureException e) {
        assertThrows(e.getClass(), () -> decode(damaged, ALL));
        continue;
      }
      assertArrayEquals(text, decode(damaged, ALL));
    }
  }

  /** Checks that a failure of the stream comes through as it is, wherever in the data it is. */
  public void assertPassesOnFailures(byte[] data) {
    IOException failure = new EOFException("the disk is gone");
    for (int length = 0; length <= data.length; length++) {
      InputStream stream =
          new Trickle(Arrays.copyOf(data, length)) {
            @Override
            int end() throws IOException {
              throw failure;
            }
          };
      assertSame(failure, assertThrows(IOException.class, () -> expand(stream)));
    }
  }

  /** Checks the files of the corpus that have this ending. */
  public void assertReadsCorpus(String ending) throws Exception {
    assumeTrue(Files.isDirectory(CORPUS), "the corpus is not here");
    ReaderProbe lenient = new ReaderProbe(format, options.withStrict(false));
    List<String[]> rows =
        Files.readAllLines(CORPUS.resolve("expected.tsv")).stream()
            .map(line -> line.split("\t", -1))
            .filter(row -> row[0].endsWith(ending))
            .toList();
    assertFalse(rows.isEmpty());
    for (String[] row : rows) {
      byte[] data = Files.readAllBytes(CORPUS.resolve(row[0]));
      byte[] text = lenient.decode(data, ALL);
      assertArrayEquals(hex(row[4]), MessageDigest.getInstance("SHA-256").digest(text), row[0]);
      lenient.assertReads(text, data);
    }
  }

  /** Returns the length of the longest piece of text that the reader sends at once. */
  public long longestPiece(byte[] data) throws IOException {
    Input in = input(new ByteArrayInputStream(data));
    TokenReader reader = ((Content.Tokens) format.open(in)).reader();
    TokenSink sink = new TokenSink(in);
    long longest = 0;
    for (boolean more = true; more; sink.window().skipUnread()) {
      more = reader.read(sink);
      longest = Math.max(longest, sink.window().unread());
    }
    return longest;
  }

  public byte[] decode(byte[] data, int pieces) throws IOException {
    return decode(input(new ByteArrayInputStream(data)), pieces);
  }

  /** Records so many {@code pieces} of tokens, and expands the rest. */
  public byte[] decode(Input in, int pieces) throws IOException {
    Content content = format.open(in);
    if (content instanceof Content.Bytes bytes) {
      return drain(bytes.text());
    }
    TokenReader reader = ((Content.Tokens) content).reader();
    TokenSink sink = new TokenSink(in);
    try (Parse parse = new Parse(in.memory())) {
      sink.recordIn(parse);
      boolean more = true;
      for (int i = 0; more && i < pieces; i++) {
        more = reader.read(sink);
      }
      byte[] recorded = replay(parse);
      sink.checks().update(recorded, 0, recorded.length);
      if (!more) {
        return recorded;
      }
      sink.window().append(recorded, 0, recorded.length);
      sink.window().skipUnread();
      sink.expandIn(sink.window());
      return join(recorded, drain(new TokenText(reader, sink)));
    } finally {
      reader.close();
    }
  }

  private byte[] expand(InputStream stream) throws IOException {
    return decode(input(stream), 0);
  }

  private static byte[] replay(Parse parse) {
    byte[] text = new byte[(int) parse.length()];
    for (int step = 0, literal = 0, end = 0; step < parse.stepCount(); step++) {
      for (int i = 0; i < parse.literalCount(step); i++) {
        text[end++] = parse.literals()[literal++];
      }
      for (int i = 0; i < parse.copyLength(step); i++, end++) {
        text[end] = text[end - (int) parse.distance(step)];
      }
    }
    return text;
  }

  private static byte[] drain(TextSource source) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    byte[] buffer = new byte[5000];
    for (int count; (count = source.read(buffer, 0, buffer.length)) >= 0; ) {
      text.write(buffer, 0, count);
    }
    return text.toByteArray();
  }

  /** Hands out one byte at a time. */
  private static class Trickle extends InputStream {
    private final byte[] data;
    private int position;

    Trickle(byte[] data) {
      this.data = data;
    }

    int end() throws IOException {
      return -1;
    }

    @Override
    public int read() throws IOException {
      return position < data.length ? data[position++] & 0xff : end();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      int value = read();
      target[offset] = (byte) value;
      return value < 0 ? -1 : 1;
    }
  }
}
