package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.Slp;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.index.KernelEstimate;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import dev.lz78j.codec.text.SlpText;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * How a text enters the {@link Pipeline}. One that comes with good copies of its own is indexed as
 * it is. Any other is expanded, and searched for repeats on the way.
 *
 * @param length that of the text, or -1 if it is known only at the end
 * @param reason why it takes this way, for people
 * @param isWhole whether it is indexed as it is
 * @param composedCrc the CRC-32 of a text that is never read
 */
record Route(
    Pipeline pipeline, long length, String reason, boolean isWhole, @Nullable Integer composedCrc) {
  /** The most memory for choosing the q of a kernel that only serves as a text. */
  private static final long TEXT_MEMORY = 1 << 28;

  /** A text of up to so many kernels is read in less time and memory than its CRC is composed. */
  private static final long MAX_READ_RATIO = 64;

  /** What to expand a parse with, if it is not indexed. */
  private interface Expansion {
    TextSource text() throws IOException;
  }

  /** Begins a text that is appended in pieces. */
  static Route open(Request request) {
    return new Route(Pipeline.open(request), -1, usualReason(request), false, null);
  }

  static Route of(TextSource text, long length, Request request) throws IOException {
    return expand(text, length, usualReason(request), request);
  }

  static Route of(Slp grammar, Request request) throws IOException {
    if (request.engine() == Engine.SCAN) {
      return of(new SlpText(grammar), grammar.length(), request);
    } else if (request.engine() == Engine.AUTO && !Planner.parseFits(grammar, request.memory())) {
      String reason = "the index of this grammar would not fit in memory";
      return expand(new SlpText(grammar), grammar.length(), reason, request);
    }
    Parse parse = Parse.of(grammar, request.memory());
    return choose(
        parse,
        null,
        request,
        () -> {
          parse.close();
          return new SlpText(grammar);
        });
  }

  static Route of(Parse parse, Request request) throws IOException {
    return choose(parse, null, request, () -> textOf(parse, request.memory()));
  }

  static Route of(TokenStream tokens, Request request) throws IOException {
    MemoryBudget memory = request.memory();
    Parse parse = new Parse(memory);
    if (request.engine() == Engine.SCAN || !Planner.record(tokens, parse, memory)) {
      return of(tokens.expand(parse), -1, request);
    }
    // A parse that is whole needs no window, which matters if the window is large.
    return choose(
        parse,
        tokens,
        request,
        () ->
            parse.maxDistance() > memory.availableForSpeed()
                ? tokens.verifying(textOf(parse, memory))
                : tokens.expand(parse));
  }

  /** Returns the text of a parse without a window: a kernel serves in its place. Closes it. */
  static TextSource textOf(Parse parse, MemoryBudget memory) throws IOException {
    try (parse) {
      int q = new KernelEstimate(parse).firstQ(Math.min(TEXT_MEMORY, memory.spare()));
      return Kernel.of(parse, q, memory).text();
    }
  }

  private static Route choose(
      Parse parse, @Nullable TokenStream tokens, Request request, Expansion expansion)
      throws IOException {
    long length = parse.length();
    if (request.engine() == Engine.SCAN) {
      return of(expansion.text(), length, request);
    }
    long window = tokens == null ? 0 : parse.maxDistance();
    Planner.Choice choice =
        Planner.ofWhole(parse, request.scheme(), request.memory())
            .choose(request.engine(), window, request.memory());
    if (choice.engine() == Engine.SCAN) {
      return expand(expansion.text(), length, choice.reason(), request);
    }
    MemoryBudget memory = request.memory().account("the kernel");
    Kernel kernel;
    try {
      kernel = Kernel.of(parse, choice.q(), memory);
    } catch (LimitExceededException e) {
      if (request.engine() == Engine.INDEX) {
        throw e;
      }
      memory.close();
      return expand(expansion.text(), length, "the index did not fit in memory", request);
    }
    TextSource checked = null;
    if (tokens != null && tokens.hasChecks()) {
      checked = tokens.verifying(kernel.text());
    } else if (length <= MAX_READ_RATIO * kernel.size()) {
      checked = kernel.text();
    }
    Pipeline pipeline = Pipeline.of(new Stretch.Whole(parse, kernel), checked, request);
    try {
      return new Route(
          pipeline, length, choice.reason(), true, checked == null ? kernel.crc32() : null);
    } catch (RuntimeException | Error e) {
      pipeline.close();
      throw e;
    }
  }

  private static Route expand(TextSource text, long length, String reason, Request request)
      throws IOException {
    return new Route(Pipeline.of(text, length, request), length, reason, false, null);
  }

  private static String usualReason(Request request) {
    return request.engine() == Engine.AUTO ? "the text has few long repeats" : Planner.ASKED_FOR;
  }
}
