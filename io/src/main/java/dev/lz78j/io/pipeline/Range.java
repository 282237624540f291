package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.grammar.Rytter;
import dev.lz78j.codec.grammar.Slices;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.TokenReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A part of a text, in the most compressed form that can be had. A grammar or a parse is cut. Any
 * other text is skipped up to the part, and not read beyond it.
 *
 * @param length the most bytes, or {@link Long#MAX_VALUE} for all that follow the offset
 */
public record Range(long offset, long length) implements View {
  /** A skip that may have to decode reports its progress after so many bytes. */
  private static final long STRIDE = 1 << 24;

  /** Making rules of one step of a parse takes about as long as factorizing so many bytes. */
  private static final int BYTES_PER_STEP = 256;

  @Override
  public Content of(OpenSource source) throws IOException {
    Input in = source.in;
    if (source.content instanceof Content.Grammar grammar) {
      return cut(grammar, in);
    } else if (source.content instanceof Content.WholeParse whole) {
      return cut(whole.parse(), in);
    } else if (source.content instanceof Content.Tokens tokens) {
      return cut(tokens.reader(), in);
    }
    // Only a skip that passes a member whole can leave it undecoded.
    return skip(source.text(), source.content instanceof Content.Pairs ? offset : STRIDE, in);
  }

  /** Returns a grammar for a parse, if that is the faster way to so many bytes of its text. */
  static @Nullable Slp grammarFor(Parse parse, long wanted, Input in) throws IOException {
    Engine engine = in.options().engine();
    boolean pays = wanted / BYTES_PER_STEP > parse.stepCount() && Rytter.pays(parse, in.memory());
    if (engine == Engine.SCAN || (engine == Engine.AUTO && !pays)) {
      return null;
    }
    try {
      Slp grammar = Rytter.grammarOf(parse, in.options().maxRules(), in.memory());
      parse.close();
      return grammar;
    } catch (LimitExceededException e) {
      return null;
    }
  }

  private Content cut(Content.Grammar grammar, Input in) throws IOException {
    Slp whole = grammar.slp();
    long end = endWithin(whole.length(), in);
    if (grammar.gap() != null && end > grammar.gap().textOffset()) {
      throw grammar.gap().refusal();
    }
    try (MemoryBudget memory = in.memory().forSpeed("the grammar")) {
      memory.reserve((long) Slices.BYTES_PER_RULE * whole.ruleCount());
      return new Content.Grammar(Slices.of(whole, offset, end));
    } catch (LimitExceededException e) {
      return new Range(offset, end - offset).skip(grammar.text(), offset, in);
    }
  }

  private Content cut(Parse parse, Input in) throws IOException {
    parse.truncate(endWithin(parse.length(), in));
    if (offset == 0) {
      return new Content.WholeParse(parse);
    }
    Range rest = new Range(offset, parse.length() - offset);
    Slp grammar = grammarFor(parse, rest.length, in);
    return grammar != null
        ? rest.cut(new Content.Grammar(grammar), in)
        : rest.skip(Factorization.textOf(parse, in.memory()), offset, in);
  }

  /** Tokens make a parse if they are few, and no checksum needs their bytes. */
  private Content cut(TokenReader tokens, Input in) throws IOException {
    Recording recording =
        new Recording(
            sink -> tokens.read(sink) && sink.position() - offset <= length,
            in,
            UnaryOperator.identity());
    Parse parse = new Parse(in.memory());
    boolean isWhole =
        in.options().engine() != Engine.SCAN && Factorization.record(recording, parse, in.memory());
    return isWhole && !recording.hasChecks()
        ? cut(parse, in)
        : skip(recording.expand(parse), STRIDE, in);
  }

  private Content skip(TextSource text, long stride, Input in) throws IOException {
    long done = 0;
    do {
      long wanted = Math.min(stride, offset - done);
      long skipped = text.skip(wanted);
      done += skipped;
      if (skipped < wanted) {
        throw pastTheEnd(done);
      }
      in.job().update(0, in.fractionRead());
    } while (done < offset);
    return new Content.Bytes(new RangeText(text, in));
  }

  /** Returns where this range ends in a text of a known length. */
  private long endWithin(long textLength, Input in) throws EOFException {
    if (offset > textLength) {
      throw pastTheEnd(textLength);
    }
    long count = Math.min(length, textLength - offset);
    warnIfShort(count, in);
    return offset + count;
  }

  private void warnIfShort(long count, Input in) {
    if (count < length && length != Long.MAX_VALUE) {
      in.warn("the text ends after " + count + " of the " + length + " bytes asked for");
    }
  }

  private EOFException pastTheEnd(long textLength) {
    return new EOFException(
        "offset " + offset + " is past the end of the text, which has " + textLength + " bytes");
  }

  /** The bytes of the range, from a text that stands at its start. */
  private final class RangeText implements TextSource {
    private final TextSource text;
    private final Input in;
    private long left = length;

    RangeText(TextSource text, Input in) {
      this.text = text;
      this.in = in;
    }

    @Override
    public int read(byte[] target, int from, int size) throws IOException {
      if (left == 0) {
        return -1;
      }
      int count = text.read(target, from, (int) Math.min(size, left));
      if (count < 0) {
        warnIfShort(length - left, in);
      }
      left = count < 0 ? 0 : left - count;
      return count;
    }

    @Override
    public long skip(long count) throws IOException {
      long skipped = text.skip(Math.min(count, left));
      left -= skipped;
      return skipped;
    }

    @Override
    public int available() throws IOException {
      return left == 0 ? 0 : (int) Math.min(left, text.available());
    }
  }
}
