package dev.lz78j.codec.engine;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.index.Kernel;
import dev.lz78j.codec.index.SuffixTree;
import dev.lz78j.codec.support.Loan;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The index engine waits for the end of a segment, and has built the tree of its beginning. */
final class Preparing implements Engines.Phase {
  private final byte[] unfinished;
  private final Loan loan;

  /** Belongs to whoever uses the loan. */
  private @Nullable SuffixTree tree;

  /** Holds the {@code unfinished} bytes, which have arrived since the checkpoint. */
  Preparing(byte[] unfinished, MemoryBudget memory) {
    this.unfinished = unfinished;
    loan = memory.borrow("the index engine", () -> tree = null);
  }

  /** Builds the tree, if there is memory for it. So many of the unfinished bytes come first. */
  void build(Stretch.Preview preview, int before) throws IOException {
    loan.beginUse();
    try (Parse parse = preview.parse()) {
      parse.prepend(unfinished, before, loan.memory());
      Kernel kernel = Kernel.of(parse, preview.q(), loan.memory());
      tree = SuffixTree.begin(kernel, preview.growth(), loan.memory());
    } catch (LimitExceededException e) {
      loan.callIn();
    } finally {
      loan.endUse();
    }
  }

  /** Returns the tree, unless it was lost. Whoever goes on with it pays for it from then on. */
  @Nullable SuffixTree take() {
    loan.beginUse();
    try (loan) {
      return tree;
    } finally {
      loan.endUse();
    }
  }

  @Override
  public byte[] stop() {
    return unfinished;
  }

  @Override
  public void close() {
    loan.close();
  }
}
