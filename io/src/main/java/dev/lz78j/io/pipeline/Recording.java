package dev.lz78j.io.pipeline;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.engine.TokenStream;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.SlidingWindow;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.format.TokenText;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** The tokens of an input, as the engines take them: recorded for a while, and then expanded. */
final class Recording implements TokenStream {
  private static final int PIECE = 1 << 16;

  private final TokenReader reader;
  private final TokenSink sink;
  private final UnaryOperator<TextSource> readAhead;
  private boolean isComplete;

  /** Passes the text through {@code readAhead}, if it comes to expanding it. */
  Recording(TokenReader reader, Input in, UnaryOperator<TextSource> readAhead) {
    this.readAhead = readAhead;
    this.reader = reader;
    sink = new TokenSink(in);
  }

  @Override
  public boolean record(Parse parse) throws IOException {
    sink.recordIn(parse);
    isComplete = !reader.read(sink);
    return !isComplete;
  }

  @Override
  public long window() {
    return sink.windowSize();
  }

  @Override
  public TextSource expand(Parse recorded) {
    sink.window().retain(Math.max(recorded.maxDistance(), isComplete ? 0 : window()));
    return readAhead.apply(new TokenText(new Replay(recorded), sink));
  }

  @Override
  public boolean hasChecks() {
    return !sink.checks().isEmpty();
  }

  /** After the last token, verifies the whole {@code text}. */
  void verify(TextSource text) throws IOException {
    sink.checks().verify(text);
  }

  @Override
  public TextSource verifying(TextSource text) {
    return sink.checks().watching(text);
  }

  /** Writes the recorded tokens straight to the window, since the sink has counted them already. */
  private final class Replay implements TokenReader {
    private final SlidingWindow window = sink.window();
    private final Parse parse;
    private boolean replayed;
    private int step;
    private int literal;

    /** The bytes of the current step that are written. */
    private long done;

    Replay(Parse parse) {
      this.parse = parse;
    }

    @Override
    public boolean read(TokenSink sink) throws IOException {
      if (replayed) {
        return reader.read(sink);
      }
      while (step < parse.stepCount() && window.unread() < PIECE) {
        replayPiece();
      }
      replayed = step == parse.stepCount();
      if (replayed) {
        parse.close();
        sink.expandIn(window);
      }
      return !(replayed && isComplete);
    }

    private void replayPiece() throws LimitExceededException {
      int literals = parse.literalCount(step);
      long length = literals + parse.copyLength(step);
      int count = (int) Math.min(PIECE, (done < literals ? literals : length) - done);
      if (done < literals) {
        window.append(parse.literals(), literal, count);
        literal += count;
      } else {
        window.copy(parse.distance(step), count);
      }
      done += count;
      if (done == length) {
        step++;
        done = 0;
      }
    }
  }
}
