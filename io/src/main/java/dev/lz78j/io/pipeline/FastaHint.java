package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.job.Job;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;

/**
 * Warns if a text that is measured as it is begins like FASTA. It sees the first bytes as they come
 * by, in whatever form, so a pipe needs no second reading.
 */
record FastaHint(Origin origin) implements View {
  private static final int HEAD = 1 << 10;

  /** A first line of letters that is shorter is more likely a word under a quotation. */
  private static final int LEAST_LETTERS = 20;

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
    } else if (content instanceof Content.Phrases && source.isRegularFile) {
      judge(headOfFile(in), in);
    } else {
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
    if (at - start >= LEAST_LETTERS && (at == end || head[at] == '\n' || head[at] == '\r')) {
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
    ByteArrayInputStream head = new ByteArrayInputStream(bytes, 0, size);
    return (target, offset, length) ->
        head.available() > 0
            ? head.read(target, offset, length)
            : text.read(target, offset, length);
  }
}
