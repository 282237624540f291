package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Chooses among LZ77 layouts that share an ending and have no signature, by reading the look-ahead
 * in each. The choice need not be sure, since its reader still holds all of the input against it.
 */
final class LayoutTrial {
  private static final long AGREES = Long.MAX_VALUE;

  private LayoutTrial() {}

  /** Returns the first that agrees, or else the one that gets furthest. Consumes nothing. */
  static Format best(List<Format> candidates, Input in) throws IOException {
    boolean isWhole = !in.request(Input.MAX_LOOKAHEAD);
    Format best = candidates.get(0);
    long furthest = -1;
    for (int i = 0; i < candidates.size() && furthest != AGREES; i++) {
      long reach = reach(candidates.get(i), in, isWhole);
      if (reach > furthest) {
        furthest = reach;
        best = candidates.get(i);
      }
    }
    return best;
  }

  private static long reach(Format format, Input in, boolean isWhole) throws IOException {
    InputStream seen = new ByteArrayInputStream(in.buffer(), in.position(), in.buffered());
    Input trial = new Input(seen, null, in.job().part(own -> Options.defaults()));
    trial.setFormat(format.id());
    try (Parse parse = new Parse(trial.memory())) {
      TokenReader reader = ((Content.Tokens) Readers.open(format, trial)).reader();
      TokenSink sink = new TokenSink(trial);
      sink.recordIn(parse);
      while (reader.read(sink)) {
        Interrupts.check();
      }
      return AGREES;
    } catch (CorruptInputException e) {
      return !isWhole && e.offset() >= in.buffered() ? AGREES : e.offset();
    } finally {
      trial.memory().close();
    }
  }
}
