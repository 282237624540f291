package dev.lz78j.io.pipeline;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Format;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.job.Job;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Warns if a text that is measured as it is begins like FASTA. It sees the first bytes as they come
 * by, in whatever form, so a pipe needs no second reading.
 */
record FastaHint(Origin origin) implements View {
  private static final int HEAD = 1 << 10;

  /** A short line of other letters than bases is more likely a word under a quotation. */
  private static final Pattern SEQUENCE = Pattern.compile("(?i)[acgtun]{4,}|.{20,}");

  /** Returns {@code origin} with the hint on its whole text, unless that is read as FASTA. */
  static Origin beneath(Origin origin) {
    if (origin instanceof Origin.Viewed viewed) {
      return viewed.view() instanceof Fasta
          ? origin
          : new Origin.Viewed(beneath(viewed.base()), viewed.view());
    }
    return new Origin.Viewed(origin, new FastaHint(origin));
  }

  @Override
  public Content of(OpenSource source) throws IOException {
    Input in = source.in;
    Content content = source.content;
    if (content instanceof Content.Grammar grammar) {
      Slp slp = grammar.slp();
      judge(slp.extract(0, (int) Math.min(HEAD, slp.length())), in);
    } else if (content instanceof Content.WholeParse whole) {
      judge(headOf(whole.parse()), in);
    } else if (content instanceof Content.Tokens tokens) {
      return new Content.Tokens(new WatchedTokens(tokens.reader(), in));
    } else if (content instanceof Content.Pairs && source.isRegularFile) {
      judge(headOfFile(in), in);
    } else if (source.format != Format.PLAIN || in.startsWith('>')) {
      return new Content.Bytes(peeking(source.text(), in));
    }
    return content;
  }

  /** Warns if {@code head} is a line that begins with {@code >}, and then a line of letters. */
  private static void judge(byte[] head, Input in) {
    if (head.length == 0 || head[0] != '>') {
      return;
    }
    int end = Math.min(HEAD, head.length);
    int at = 0;
    while (at < end && head[at] != '\n') {
      at++;
    }
    int start = ++at;
    while (at < end && Fasta.isLetter(head[at])) {
      at++;
    }
    boolean isLine = at == end || (at < end && (head[at] == '\n' || head[at] == '\r'));
    if (isLine && SEQUENCE.matcher(new String(head, start, at - start, US_ASCII)).matches()) {
      in.warn(
          "read with its headers and line breaks, though it looks like FASTA;"
              + " '--fasta' (Source.fasta) takes only the sequences");
    }
  }

  /** Stored phrases are never expanded, so their file is opened once more. */
  private byte[] headOfFile(Input in) {
    Job quiet = in.job().part(options -> options.withThreads(1).withWarningListener(w -> {}));
    try (OpenSource again = OpenSource.of(origin, quiet, OpenSource.Unknown.PLAIN)) {
      return new TextInputStream(again.text(), () -> {}).readNBytes(HEAD);
    } catch (IOException e) {
      return new byte[0]; // Reading it will meet the same failure, and report it.
    }
  }

  private static byte[] headOf(Parse parse) {
    byte[] head = new byte[(int) Math.min(HEAD, parse.length())];
    for (int step = 0, literal = 0, at = 0; at < head.length; step++) {
      for (int i = 0; i < parse.literalCount(step) && at < head.length; i++) {
        head[at++] = parse.literals()[literal++];
      }
      for (int i = 0; i < parse.copyLength(step) && at < head.length; i++, at++) {
        head[at] = head[at - (int) parse.distance(step)];
      }
    }
    return head;
  }

  /** Judges the first piece that has any text. */
  private record WatchedTokens(TokenReader tokens, Input in) implements TokenReader {
    @Override
    public boolean read(TokenSink sink) throws IOException {
      boolean isFirst = sink.position() == 0;
      boolean more = tokens.read(sink);
      if (isFirst) {
        Parse recorded = sink.recorded();
        judge(recorded != null ? headOf(recorded) : sink.unread(), in);
      }
      return more;
    }
  }

  /** Judges the head at once, and returns the text from its start. */
  private static TextSource peeking(TextSource text, Input in) throws IOException {
    byte[] bytes = new byte[HEAD];
    int size = Math.max(0, text.read(bytes, 0, HEAD));
    while (size > 0 && size < HEAD && bytes[0] == '>') {
      int count = text.read(bytes, size, HEAD - size);
      if (count < 0) {
        break;
      }
      size += count;
    }
    judge(Arrays.copyOf(bytes, size), in);
    return new Rejoined(new ByteArrayInputStream(bytes, 0, size), text);
  }

  private record Rejoined(InputStream head, TextSource rest) implements TextSource {
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return head.available() > 0
          ? head.read(target, offset, length)
          : rest.read(target, offset, length);
    }

    @Override
    public long skip(long count) throws IOException {
      long skipped = head.skip(count);
      return skipped + rest.skip(count - skipped);
    }
  }
}
