package dev.lz78j.io;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members of a {@code .lz78}, one at a time. Unlike {@link Transcoder#list}, it takes the same
 * small memory however many they are. It reads all bytes and verifies the checksums of the blocks,
 * but decodes nothing. It is for one thread at a time.
 *
 * <pre>{@code
 * try (MemberCursor members = MemberCursor.open(Source.of(file), Options.defaults())) {
 *   for (Member member; (member = members.next()) != null; ) {
 *     System.out.println(member.offset() + " " + member.length());
 *   }
 * }
 * }</pre>
 *
 * @since 1.1
 */
public final class MemberCursor implements Closeable {
  private static final int BYTES_PER_MEMBER = 64;

  private final OpenSource source;
  private final Content.Pairs members;

  /** What every further call throws, after a failure or once this is closed. */
  private @Nullable IOException failure;

  private MemberCursor(OpenSource source, Content.Pairs members) {
    this.source = source;
    this.members = members;
  }

  /**
   * Opens a source before its first member.
   *
   * @param source a file or a stream in the {@code .lz78} format
   * @param options the length limit, the strictness and the listener for warnings; a format that
   *     they name is ignored
   * @return a cursor that the caller closes
   * @throws UnrecognizedFormatException if the source is not in the {@code .lz78} format
   * @throws IOException if it cannot be read
   */
  public static MemberCursor open(Source source, Options options) throws IOException {
    OpenSource open = OpenSource.of(source.origin, options.withFormat(Format.LZ78), Unknown.REFUSE);
    if (open.content instanceof Content.Pairs phrases) {
      return new MemberCursor(open, phrases);
    }
    open.close();
    throw new UnrecognizedFormatException("only a whole .lz78 file has members");
  }

  /**
   * Reads to the end of the next member.
   *
   * @return the member, or null after the last one; there is at least one
   * @throws CorruptInputException if the member is damaged or truncated
   * @throws dev.lz78j.codec.LimitExceededException if its text ends past the length limit
   * @throws IOException if the source cannot be read, an earlier call has failed, or this is closed
   */
  @SuppressWarnings("exports") // Only the annotation, which callers need not see.
  public @Nullable Member next() throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      return members.nextMember();
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /**
   * Closes the file. A stream that the caller gave stays open.
   *
   * @throws IOException if the file cannot be closed
   */
  @Override
  public void close() throws IOException {
    failure = new IOException("the cursor is closed");
    source.close();
  }

  /** Returns the members that are left, as a list that must fit in the memory limit. */
  List<Member> remaining() throws IOException {
    MemoryBudget memory = source.in.memory().account("the list of members");
    List<Member> list = new ArrayList<>();
    for (Member next; (next = next()) != null; list.add(next)) {
      memory.reserve(BYTES_PER_MEMBER);
    }
    return Collections.unmodifiableList(list);
  }
}
