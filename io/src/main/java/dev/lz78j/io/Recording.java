package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.engine.Planner;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.SlidingWindow;
import dev.lz78j.io.format.TextChecks;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import dev.lz78j.io.format.TokenText;
import java.io.IOException;

/**
 * The tokens at the start of an input, recorded for as long as the planner wants them, and the two
 * ways to go on by expanding: from the start, or from where the index engine stopped.
 */
final class Recording {
  private static final int PIECE = 1 << 16;

  final Parse parse;

  /** Whether the input ended, so that the parse is the whole text. */
  final boolean isComplete;

  private final TokenReader reader;
  private final TokenSink sink;

  Recording(TokenReader reader, Input in, Scheme scheme) throws IOException {
    this.reader = reader;
    parse = new Parse(in.memory());
    Planner planner = new Planner(parse, scheme, in.memory());
    sink = new TokenSink(in);
    sink.recordIn(parse);
    boolean forced = in.options().engine() == Engine.INDEX;
    boolean more = true;
    while (more && (forced || planner.wantsMoreTokens(sink.windowSize()))) {
      Interrupts.check();
      more = reader.read(sink);
    }
    isComplete = !more;
  }

  /** Returns the checksums of the recorded text, which are still to be verified. */
  TextChecks checks() {
    return sink.checks();
  }

  /** Returns how far back a copy may reach, recorded or still to come. */
  long window() {
    return Math.max(parse.maxDistance(), isComplete ? 0 : sink.windowSize());
  }

  /** Returns the whole text: the recorded tokens are expanded first, and then the input's. */
  TextSource expand() {
    sink.window().retain(window());
    return new TokenText(new Replay(), sink);
  }

  /** Returns the text after the recorded one, whose checksums have been given their bytes. */
  TextSource expandAfter(Kernel kernel) throws IOException {
    SlidingWindow window = sink.window();
    sink.expandIn(window);
    TextSource history = kernel.text();
    history.skip(Math.max(0, kernel.textLength() - sink.windowSize()));
    byte[] piece = new byte[PIECE];
    for (int count; (count = history.read(piece, 0, PIECE)) >= 0; window.skipUnread()) {
      window.append(piece, 0, count);
    }
    return new TokenText(reader, sink);
  }

  /** Writes the recorded tokens straight to the window, since the sink has counted them already. */
  private final class Replay implements TokenReader {
    private final SlidingWindow window = sink.window();
    private boolean replayed;
    private int step;
    private int literal;

    /** The bytes of the current step that are written. */
    private long done;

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
