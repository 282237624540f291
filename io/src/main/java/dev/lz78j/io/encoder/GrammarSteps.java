package dev.lz78j.io.encoder;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.codec.grammar.Slices;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the text of a grammar as members, each from a slice of the grammar. */
public final class GrammarSteps implements Steps {
  private final Slp grammar;
  private final Plan plan;
  private final OutputStream out;
  private final MemoryBudget budget;
  private MemoryBudget memory;
  private Tally done = Tally.NONE;
  private @Nullable MemberSteps member;

  /** Writes nothing yet. */
  public GrammarSteps(Slp grammar, Plan plan, OutputStream out, MemoryBudget budget) {
    this.grammar = grammar;
    this.plan = plan;
    this.out = out;
    this.budget = budget;
    memory = budget.account("a member");
  }

  @Override
  public boolean step() throws IOException {
    member = member == null ? beginMember() : member;
    if (member.step()) {
      return true;
    }
    done = done.plus(member.tally());
    close();
    return done.length() < grammar.length();
  }

  private MemberSteps beginMember() throws IOException {
    long from = done.length();
    long to = from + Math.min(plan.memberSize(), grammar.length() - from);
    memory = budget.account("a member");
    memory.reserve((long) Slices.BYTES_PER_RULE * grammar.ruleCount());
    Request request = new Request(plan.scheme(), plan.engine(), memory);
    Factorization phrases = Factorization.of(Slices.of(grammar, from, to), request);
    return new MemberSteps(phrases, plan.scheme(), out, from == 0, to == grammar.length());
  }

  @Override
  public long position() {
    return done.length() + (member == null ? 0 : member.position());
  }

  @Override
  public double fraction(double ofInput) {
    return (double) position() / grammar.length();
  }

  @Override
  public Tally tally() {
    return done;
  }

  @Override
  public void close() {
    if (member != null) {
      member.close();
      member = null;
    }
    memory.close();
  }
}
