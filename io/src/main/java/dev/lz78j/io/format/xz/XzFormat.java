package dev.lz78j.io.format.xz;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.LibraryText;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.SingleXZInputStream;
import org.tukaani.xz.UnsupportedOptionsException;

/** xz. LZMA's tokens cannot be read without the text, so it gives plain bytes. */
public final class XzFormat implements FormatReader {
  @Override
  public boolean hasSignature() {
    return true;
  }

  @Override
  public boolean matches(Input in) throws IOException {
    return in.startsWith(0xfd, '7', 'z', 'X', 'Z', 0);
  }

  @Override
  public Content open(Input in) {
    MemoryBudget memory = in.memory().account("the xz dictionary");
    return new Content.Bytes(new LibraryText(in, memory, new Streams(in, memory)));
  }

  private final class Streams implements LibraryText.Library {
    private static final int KIB = 1024;
    private static final int PADDING_UNIT = 4;

    private final Input in;
    private final MemoryBudget memory;
    private final BudgetedArrays arrays;

    Streams(Input in, MemoryBudget memory) {
      this.in = in;
      this.memory = memory;
      arrays = new BudgetedArrays(memory);
    }

    @Override
    public InputStream openMember(InputStream source) throws IOException {
      int limit = (int) Math.min((memory.available() + memory.used()) / KIB, Integer.MAX_VALUE);
      return new SingleXZInputStream(source, limit, in.options().verify(), arrays);
    }

    /** Zeros may stand between streams, in multiples of four. */
    @Override
    public boolean hasAnotherMember() throws IOException {
      long start = in.offset();
      while (in.options().concatenated() && in.peek(0) == 0) {
        in.consume(1);
      }
      boolean another = Members.hasAnother(in, XzFormat.this);
      if (another && (in.offset() - start) % PADDING_UNIT != 0) {
        throw in.corrupt("the padding between two streams is not a multiple of four bytes");
      }
      return another;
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
            "the xz dictionary needs %s KiB, and the memory limit leaves %s KiB"
                .formatted(limit.getMemoryNeeded(), limit.getMemoryLimit()));
      }
      return failure instanceof UnsupportedOptionsException
          ? in.unsupported(String.valueOf(failure.getMessage()))
          : null;
    }
  }
}
