package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.grammar.Slices;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.SlpText;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Counts the phrases of consecutive parts of a text, each as a text of its own. */
public final class Windows {
  private final OpenSource source;
  private final Input in;
  private final Scheme scheme;
  private final long size;
  private final @Nullable Slp grammar;
  private final TextSource text;
  private final PhraseBatch batch = new PhraseBatch();
  private long offset;
  private long length;
  private long phrases;

  /** Stands before the first window of {@code size} bytes. */
  public Windows(OpenSource source, Scheme scheme, long size) throws IOException {
    this.source = source;
    this.scheme = scheme;
    this.size = size;
    in = source.in;
    if (source.content instanceof Content.WholeParse whole) {
      grammar = Range.grammarFor(whole.parse(), whole.parse().length(), in);
    } else {
      grammar = source.content instanceof Content.Grammar whole ? whole.slp() : null;
    }
    text = grammar != null ? new SlpText(grammar) : source.readAhead(source.text());
  }

  /** Counts the next window, or returns false if the text has ended. */
  public boolean next() throws IOException {
    offset += length;
    phrases = 0;
    try (MemoryBudget memory = in.memory().account("a window");
        Factorization window = begin(memory)) {
      while (window.next(batch)) {
        phrases += batch.size();
        long done = offset + window.position();
        in.job()
            .update(done, grammar == null ? in.fractionRead() : (double) done / grammar.length());
      }
      length = window.textLength();
    }
    return length > 0;
  }

  /** Returns where the window starts in the text. */
  public long offset() {
    return offset;
  }

  /** Returns its length, which only the last one has less of than the size. */
  public long length() {
    return length;
  }

  /** Returns the number of its phrases. */
  public long phrases() {
    return phrases;
  }

  private Factorization begin(MemoryBudget memory) throws IOException {
    Request request = source.request(scheme, memory, null);
    if (grammar != null && Slices.pay(grammar, size, in.options().engine(), memory)) {
      memory.reserve((long) Slices.BYTES_PER_RULE * grammar.ruleCount());
      return Factorization.of(Slices.of(grammar, offset, offset + text.skip(size)), request);
    }
    return Factorization.of(new Window(), request);
  }

  private final class Window implements TextSource {
    private long left = size;

    @Override
    public int read(byte[] target, int from, int wanted) throws IOException {
      int count = left == 0 ? -1 : text.read(target, from, (int) Math.min(wanted, left));
      left -= Math.max(count, 0);
      return count;
    }
  }
}
