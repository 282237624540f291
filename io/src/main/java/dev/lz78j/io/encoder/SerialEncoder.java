package dev.lz78j.io.encoder;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Request;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.job.Job;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Pushes a text through the engines as it comes, and so holds none of it. A full member ends only
 * with the next byte, since the last one of a {@code .Z} ends in another way.
 */
final class SerialEncoder implements TextEncoder {
  /** Shorter writes are gathered, and longer ones read where they are. */
  private static final int MAX_GATHERED = 1 << 13;

  private final Plan plan;
  private final OutputStream out;
  private final MemoryBudget memory;
  private Tally done = Tally.NONE;
  private OpenMember member;

  /** Begins a file if {@code isFirst}, and else goes on after a member of it. */
  SerialEncoder(Plan plan, OutputStream out, boolean isFirst, Job job) {
    this.plan = plan;
    this.out = out;
    memory = job.memory();
    member = new OpenMember(isFirst);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int at = offset, end = offset + count; at < end; ) {
      if (member.length == plan.memberSize()) {
        endMember(false);
        member = new OpenMember(false);
      }
      int part = (int) Math.min(end - at, plan.memberSize() - member.length);
      member.append(bytes, at, part);
      at += part;
    }
  }

  @Override
  public void drain() throws IOException {
    member.sendGathered();
    member.writer.drain(member.length > member.drained);
    member.drained = member.length;
  }

  @Override
  public Tally finish() throws IOException {
    return endMember(true);
  }

  /** Ends a member, and returns the tally of all so far. */
  Tally endMember(boolean isLast) throws IOException {
    member.sendGathered();
    member.factorization.end();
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

  private final class OpenMember {
    final MemoryBudget account = memory.account("this input");
    final Factorization factorization;
    final MemberWriter writer;
    long length;
    long drained;
    private byte[] gathered = {};
    private int gatheredCount;

    OpenMember(boolean isFirst) {
      factorization = Factorization.open(new Request(plan.scheme(), plan.engine(), account));
      writer = new MemberWriter(factorization, plan.scheme(), out, isFirst);
    }

    void append(byte[] bytes, int offset, int count) throws IOException {
      length += count;
      if (count > MAX_GATHERED - gatheredCount) {
        sendGathered();
      }
      if (count > MAX_GATHERED || (gathered.length == 0 && count > MAX_GATHERED / 32)) {
        send(bytes, offset, count);
        return;
      }
      if (count > gathered.length - gatheredCount) {
        gathered = Arrays.copyOf(gathered, Math.min(MAX_GATHERED, 4 * gatheredCount + count));
      }
      System.arraycopy(bytes, offset, gathered, gatheredCount, count);
      gatheredCount += count;
    }

    void sendGathered() throws IOException {
      if (gatheredCount > 0) {
        send(gathered, 0, gatheredCount);
        gatheredCount = 0;
      }
    }

    private void send(byte[] bytes, int offset, int count) throws IOException {
      factorization.append(new ByteArrayInputStream(bytes, offset, count)::read);
      writer.writeAll();
    }
  }
}
