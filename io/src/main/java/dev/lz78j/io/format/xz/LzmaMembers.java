package dev.lz78j.io.format.xz;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.LibraryText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.UnsupportedOptionsException;

/** What the containers of LZMA share: the dictionary's memory, and the decoder's failures. */
abstract class LzmaMembers implements LibraryText.Library {
  static final String LIBRARY = "XZ for Java (org.tukaani:xz) 1.8 or later";

  static final int KIB = 1024;

  /** The most input that LZMA spends on one literal or match. */
  private static final int MAX_SYMBOL_SIZE = 20;

  final Input in;
  final BudgetedArrays arrays;
  final MemoryBudget memory;

  LzmaMembers(Input in) {
    this.in = in;
    memory = in.memory().account("the " + in.format() + " dictionary");
    arrays = new BudgetedArrays(memory);
  }

  final Content content() {
    return new Content.Bytes(new LibraryText(in, memory, this));
  }

  /** Returns how many KiB a decoder may use. */
  final int memoryLimit() {
    return (int) Math.min((memory.headroom() + memory.used()) / KIB, Integer.MAX_VALUE);
  }

  /** Asks for no more than the buffered input surely holds, and so at its end for single bytes. */
  @Override
  public int step(InputStream member, long textLength) throws IOException {
    return Math.max(1, in.buffered() / MAX_SYMBOL_SIZE - 1);
  }

  @Override
  public @Nullable IOException explain(Exception failure) {
    if (failure instanceof UncheckedIOException refusal) {
      return new LimitExceededException(
          LimitExceededException.Limit.MEMORY, String.valueOf(refusal.getMessage()));
    }
    if (failure instanceof MemoryLimitException limit) {
      return new LimitExceededException(
          LimitExceededException.Limit.MEMORY,
          "the %s dictionary needs %s KiB, and the memory limit leaves %s KiB"
              .formatted(in.format(), limit.getMemoryNeeded(), limit.getMemoryLimit()));
    }
    return failure instanceof UnsupportedOptionsException
        ? in.unsupported(String.valueOf(failure.getMessage()))
        : null;
  }
}
