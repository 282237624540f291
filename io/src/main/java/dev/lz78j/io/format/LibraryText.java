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
 * The text before a failure goes out first.
 */
public final class LibraryText implements TextSource {
  /** What differs from one library to the next. */
  public interface Library {
    /** Returns what the decoder of the next member is to see of {@code in}. */
    default InputStream view(Input in) throws IOException {
      return in.asStream();
    }

    /** Returns a decoder that reads one member from {@code source}, and not a byte more. */
    InputStream openMember(InputStream source) throws IOException;

    /**
     * Returns the most bytes to ask {@code member} for, after so much text in all, or 0 to end it.
     * A decoder that throws loses what it has decoded in that call.
     */
    default int step(InputStream member, long textLength) throws IOException {
      return Integer.MAX_VALUE;
    }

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
  private final WatchedInput source = new WatchedInput();
  private @Nullable InputStream member;
  private boolean more = true;
  private long textLength;
  private @Nullable IOException failure;

  /** Reads {@code in}. The {@code memory} of the library is closed when the text ends or fails. */
  public LibraryText(Input in, MemoryBudget memory, Library library) {
    this.in = in;
    this.memory = memory;
    this.library = library;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int done = 0;
    try {
      while (more && done < length) {
        Interrupts.check();
        int count = decode(target, offset + done, length - done);
        if (count > 0) {
          textLength += count;
          done += count;
        } else if (done > 0) {
          break; // Looking for another member may wait for input.
        } else {
          member = null;
          more = library.hasAnotherMember(textLength);
        }
      }
    } catch (IOException e) {
      // A decoder that has thrown is in no state to go on.
      failure = e;
      member = null;
      more = false;
    }
    if (done > 0) {
      return done;
    }
    memory.close();
    if (failure != null) {
      throw failure;
    }
    return -1;
  }

  private int decode(byte[] target, int offset, int length) throws IOException {
    if (member == null) {
      source.stream = library.view(in);
    }
    try {
      if (member == null) {
        member = library.openMember(source);
      }
      return member.read(target, offset, Math.min(length, library.step(member, textLength)));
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
  private static final class WatchedInput extends InputStream {
    InputStream stream = nullInputStream();
    boolean ended;
    @Nullable Exception failure;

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

    @Override
    public int available() throws IOException {
      return stream.available();
    }

    private int noteEnd(int result) {
      ended = result < 0;
      return result;
    }
  }
}
