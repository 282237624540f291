package dev.lz78j.io.encoder;

import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.codec.phrase.Scheme;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a factorization as one member. */
public final class MemberSteps implements Steps {
  private final Factorization factorization;
  private final MemberWriter writer;
  private final boolean isLast;
  private Tally tally = Tally.NONE;

  /** Writes a whole file, and takes over closing {@code factorization}. */
  public MemberSteps(Factorization factorization, Scheme scheme, OutputStream out) {
    this(factorization, scheme, out, true, true);
  }

  MemberSteps(
      Factorization factorization,
      Scheme scheme,
      OutputStream out,
      boolean isFirst,
      boolean isLast) {
    this.factorization = factorization;
    this.isLast = isLast;
    writer = new MemberWriter(factorization, scheme, out, isFirst);
  }

  @Override
  public boolean step() throws IOException {
    if (writer.writeSome()) {
      return true;
    }
    tally = writer.finish(isLast);
    return false;
  }

  @Override
  public long position() {
    return factorization.position();
  }

  @Override
  public double fraction(double ofInput) {
    return factorization.fraction(ofInput);
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public void close() {
    factorization.close();
  }
}
