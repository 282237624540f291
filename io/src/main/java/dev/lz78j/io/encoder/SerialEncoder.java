package dev.lz78j.io.encoder;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.support.MemoryBudget;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Pushes a text through the engines as it comes, and so holds none of it. A full member ends only
 * with the next byte, since the last one of a {@code .Z} ends in another way.
 */
final class SerialEncoder implements TextEncoder {
  private final Plan plan;
  private final OutputStream out;
  private final MemoryBudget memory;
  private Tally done = Tally.NONE;
  private Member member;

  /** Begins a file if {@code isFirst}, and else goes on after a member of it. */
  SerialEncoder(Plan plan, OutputStream out, boolean isFirst, MemoryBudget memory) {
    this.plan = plan;
    this.out = out;
    this.memory = memory;
    member = new Member(isFirst);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int at = offset, end = offset + count; at < end; ) {
      if (member.length == plan.memberSize()) {
        endMember(false);
        member = new Member(false);
      }
      int part = (int) Math.min(end - at, plan.memberSize() - member.length);
      member.length += part;
      if (member.text.push(bytes, at, part)) {
        member.writer.writeAll();
      }
      at += part;
    }
  }

  @Override
  public void drain() throws IOException {
    member.writer.drain(member.length > member.drained);
    member.drained = member.length;
  }

  @Override
  public Tally finish() throws IOException {
    return endMember(true);
  }

  /** Ends a member, and returns the tally of all so far. */
  Tally endMember(boolean isLast) throws IOException {
    member.text.end();
    member.writer.writeAll();
    done = done.plus(member.writer.finish(isLast));
    close();
    return done;
  }

  @Override
  public void close() {
    member.factorization.close();
    member.account.close();
  }

  private final class Member {
    final PushedText text = new PushedText();
    final MemoryBudget account = memory.account("this input");
    final Factorization factorization;
    final MemberWriter writer;
    long length;
    long drained;

    Member(boolean isFirst) {
      factorization = Factorization.of(text, new Request(plan.scheme(), plan.engine(), account));
      writer = new MemberWriter(factorization, plan.scheme(), out, isFirst);
    }
  }
}
