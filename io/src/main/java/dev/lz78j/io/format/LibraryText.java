package dev.lz78j.io.format;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a format that a library decodes, one member at a time. Whatever the decoder throws
 * becomes one of this library's exceptions; a failure of the underlying stream stays what it is.
 */
public final class LibraryText implements TextSource {
  /** What differs from one library to the next. */
  public interface Library {
    /** Returns a decoder that reads one member from {@code source}, and not a byte more. */
    InputStream openMember(InputStream source) throws IOException;

    /** Ends a member, after so much text in all, and decides as {@link Members#hasAnother} does. */
    boolean hasAnotherMember(long textLength) throws IOException;

    /** Returns the exception for a decoder's {@code failure}, or null if the data is damaged. */
    default @Nullable IOException explain(Exception failure) {
      return null;
    }
  }

  private final Input in;
  private final MemoryBudget memory;
  private final Library library;
  private final Source source;
  private @Nullable InputStream member;
  private boolean more = true;
  private long textLength;
  private @Nullable IOException failure;

  /** Reads {@code in}. The {@code memory} of the library is closed when the text ends or fails. */
  public LibraryText(Input in, MemoryBudget memory, Library library) {
    this.in = in;
    this.memory = memory;
    this.library = library;
    source = new Source(in.asStream());
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      while (more) {
        Interrupts.check();
        int count = decode(target, offset, length);
        if (count > 0) {
          textLength += count;
          return count;
        }
        member = null;
        more = library.hasAnotherMember(textLength);
      }
      memory.close();
      return -1;
    } catch (IOException e) {
      // A decoder that has thrown is in no state to go on.
      failure = e;
      member = null;
      memory.close();
      throw e;
    }
  }

  private int decode(byte[] target, int offset, int length) throws IOException {
    try {
      if (member == null) {
        member = library.openMember(source);
      }
      return member.read(target, offset, length);
    } catch (IOException | RuntimeException e) {
      throw translate(e);
    } catch (OutOfMemoryError e) {
      throw memory.heapExhausted();
    }
  }

  private IOException translate(Exception thrown) {
    if (source.failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (source.failure instanceof IOException checked) {
      return checked;
    }
    IOException translated = source.ended ? in.truncated() : library.explain(thrown);
    if (translated == null) {
      // The message of an unchecked exception speaks of the decoder's arrays, not of the data.
      String message = thrown instanceof IOException ? thrown.getMessage() : null;
      translated = in.corrupt(message != null ? message : "the compressed data is damaged");
    }
    translated.addSuppressed(thrown);
    return translated;
  }

  /** Remembers how the input ended or failed, which a decoder's exceptions do not tell. */
  private static final class Source extends InputStream {
    private final InputStream stream;
    boolean ended;
    @Nullable Exception failure;

    Source(InputStream stream) {
      this.stream = stream;
    }

    @Override
    public int read() throws IOException {
      try {
        return noteEnd(stream.read());
      } catch (IOException | RuntimeException e) {
        failure = e;
        throw e;
      }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      try {
        return noteEnd(stream.read(target, offset, length));
      } catch (IOException | RuntimeException e) {
        failure = e;
        throw e;
      }
    }

    private int noteEnd(int result) {
      ended = result < 0;
      return result;
    }
  }
}
