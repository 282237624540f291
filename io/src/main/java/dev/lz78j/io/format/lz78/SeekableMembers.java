package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import dev.lz78j.io.format.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a file from any position. It remembers the members that it has hopped over. */
final class SeekableMembers implements RandomText {
  private static final int BYTES_PER_MEMBER = 104;

  private final RandomBytes file;
  private final Input job;
  private final MemberHopper hopper;
  private final List<Extent> members = new ArrayList<>(List.of(Extent.START));
  private @Nullable Lz78Text reader;

  SeekableMembers(RandomBytes file, Input job) {
    this.file = file;
    this.job = job;
    hopper = new MemberHopper(file);
  }

  /** Reads what follows the last member that can be measured, which shows any damage there. */
  @Override
  public long length() throws IOException {
    Extent last = before(Long.MAX_VALUE);
    try (Lz78Text rest = openAfter(last)) {
      return last.textEnd() + rest.skip(Long.MAX_VALUE);
    }
  }

  @Override
  public TextSource from(long position) throws IOException {
    if (reader != null) {
      reader.close();
    }
    Extent before = before(position);
    reader = openAfter(before);
    reader.skip(position - before.textEnd());
    return reader;
  }

  @Override
  public boolean isNear(long from, long to) throws IOException {
    // At the end of a member, a reader has yet to verify it, which may be nobody's concern.
    return before(Math.max(0, from - 1)).number() == before(to).number();
  }

  /** Returns the last member whose text ends at or before {@code position}. */
  private Extent before(long position) throws IOException {
    for (Extent next;
        hopper.passed().textEnd() <= position && mayGoOn() && (next = hopper.peek()) != null;
        hopper.pass()) {
      job.memory().reserve(BYTES_PER_MEMBER);
      members.add(next);
    }
    int low = 0;
    for (int high = members.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (members.get(middle).textEnd() <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return members.get(low);
  }

  private boolean mayGoOn() {
    return job.options().concatenated() || hopper.passed().number() == 0;
  }

  private Lz78Text openAfter(Extent member) throws IOException {
    Input in =
        new Input(file.stream(member.end(), Long.MAX_VALUE), null, job.options(), job.memory());
    in.setFormat(Lz78Format.NAME);
    in.startAt(member.end());
    Lz78Text text = new Lz78Text(in, file, null);
    text.jumpPast(member);
    return text;
  }
}
