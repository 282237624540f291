package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.codec.grammar.Slices;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.encoder.GrammarSteps;
import dev.lz78j.io.encoder.MemberSteps;
import dev.lz78j.io.encoder.Plan;
import dev.lz78j.io.encoder.Steps;
import dev.lz78j.io.encoder.TextEncoder;
import dev.lz78j.io.encoder.TextSteps;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** A source on its way to a stream of {@code .lz78} or {@code .Z}, a step at a time. */
public final class Encoding implements Closeable {
  private final OpenSource source;
  private final Steps steps;

  /** Takes over closing {@code source}. */
  Encoding(OpenSource source, OutputStream out) throws IOException {
    this.source = source;
    try {
      steps = stepsFor(source, out);
    } catch (Throwable e) {
      Failures.closeAfter(e, source);
      throw e;
    }
  }

  /** Encodes all of {@code source}, and closes it. */
  public static Tally encode(OpenSource source, OutputStream out) throws IOException {
    try (Encoding encoding = new Encoding(source, out)) {
      boolean more = true;
      while (more) {
        more = encoding.step();
      }
      return encoding.steps.tally();
    }
  }

  /** Opens a source whose encoding measures it. By default the dictionary never restarts. */
  public static OpenSource openToMeasure(Origin origin, Options options) throws IOException {
    int limit = options.dictionaryLimit().orElse(Options.UNLIMITED);
    Options lz78 =
        options.withTarget(Target.LZ78).withDictionaryLimit(limit).withMemberSize(Long.MAX_VALUE);
    return OpenSource.toStudy(origin, Job.of(lz78));
  }

  /** Compresses the bytes of {@code text}, as transcoding would. */
  public static void compress(byte[] text, OutputStream out, Options options) throws IOException {
    if (text.length > options.maxLength()) {
      throw Input.tooLong(options);
    }
    Plan plan = Plan.of(options);
    try (Job job = Job.of(options);
        TextEncoder encoder = TextEncoder.of(plan, out, job)) {
      encoder.write(text, 0, text.length);
      encoder.finish();
    }
  }

  private static Steps stepsFor(OpenSource source, OutputStream out) throws IOException {
    Options options = source.in.options();
    MemoryBudget memory = source.in.memory();
    Plan plan = Plan.of(options);
    Slp grammar = source.content instanceof Content.Grammar whole ? whole.slp() : null;
    if (plan.memberSize() >= (grammar == null ? options.maxLength() : grammar.length())) {
      return new MemberSteps(source.factorize(plan.scheme()), plan.scheme(), out);
    }
    if (grammar != null && Slices.pay(grammar, plan.memberSize(), plan.engine(), memory)) {
      return new GrammarSteps(grammar, plan, out, memory);
    }
    TextSource text = source.text();
    TextEncoder encoder = TextEncoder.of(plan, out, source.in.job());
    if (source.isRegularFile || !TextEncoder.isOpenToWorkers(out)) {
      return new TextSteps(text, encoder);
    }
    TextSource mayStall =
        (target, offset, length) -> {
          encoder.writeMeanwhile();
          return text.read(target, offset, length);
        };
    return new TextSteps(mayStall, encoder);
  }

  /** Writes some more, or ends the output and returns false. */
  boolean step() throws IOException {
    if (!steps.step()) {
      return false;
    }
    Input in = source.in;
    in.job().update(steps.position(), steps.fraction(in.fractionRead()));
    return true;
  }

  /** Writes the members that other threads are working on. */
  void settle() throws IOException {
    steps.settle();
  }

  @Override
  public void close() throws IOException {
    steps.close();
    source.close();
  }
}
