package dev.lz78j.io.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/**
 * The library's tar reader, made to verify header checksums, to take a cut for an error and not for
 * the end, to bound what headers may cost, and to lose no byte of a name.
 */
final class StrictTarStream extends TarArchiveInputStream {
  /** The library recurses for each header that only describes the next. */
  private static final int MAX_HEADERS = 16;

  private final Input input;
  private final Guard guard;
  private final Feed feed;
  private final byte[] types = new byte[MAX_HEADERS];
  private int depth;
  private boolean atHeader;

  StrictTarStream(Input input, Guard guard) {
    this(new Feed(input, guard), input, guard);
  }

  private StrictTarStream(Feed feed, Input input, Guard guard) {
    super(feed, ISO_8859_1.name());
    this.feed = feed;
    this.input = input;
    this.guard = guard;
  }

  /** Returns whether the input begins with a sound header or with the end mark. */
  static boolean matches(Input input) throws IOException {
    byte[] record = new byte[TarConstants.DEFAULT_RCDSIZE];
    if (!input.request(record.length)) {
      return false;
    }
    System.arraycopy(input.buffer(), input.position(), record, 0, record.length);
    return isZeros(record) || hasChecksum(record);
  }

  @Override
  public @Nullable TarArchiveEntry getNextEntry() throws IOException {
    if (depth == MAX_HEADERS) {
      throw guard.own(input.corrupt("too many headers precede one entry"));
    }
    atHeader = true;
    depth++;
    TarArchiveEntry entry = super.getNextEntry();
    depth--;
    if (entry != null) {
      decodeNames(entry, types[depth]);
    } else if (depth > 0) {
      throw guard.own(input.corrupt("an extended header has no entry"));
    }
    if (depth == 0) {
      feed.headerEnd = Long.MAX_VALUE;
    }
    return entry;
  }

  /** Returns null for the end mark, which keeps the library from reading past it. */
  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    if (atHeader && depth == 1) {
      // Parsed, a sparse map takes many times its size.
      feed.headerEnd = input.offset() + Math.max(1 << 16, input.memory().available() / 64);
    }
    byte[] record = super.readRecord();
    if (atHeader) {
      atHeader = false;
      if (isZeros(record)) {
        return null;
      } else if (!hasChecksum(record)) {
        throw guard.own(input.corrupt("the checksum of a header does not match"));
      }
      types[depth - 1] = record[TarConstants.LF_OFFSET];
    }
    return record;
  }

  /** Decodes what a header of this type has set. Pax records are UTF-8, and decoded already. */
  private void decodeNames(TarArchiveEntry entry, byte type) {
    switch (type) {
      case TarConstants.LF_PAX_EXTENDED_HEADER_LC,
          TarConstants.LF_PAX_EXTENDED_HEADER_UC,
          TarConstants.LF_PAX_GLOBAL_EXTENDED_HEADER -> {}
      case TarConstants.LF_GNUTYPE_LONGNAME -> entry.setName(decode(entry.getName()));
      case TarConstants.LF_GNUTYPE_LONGLINK -> entry.setLinkName(decode(entry.getLinkName()));
      default -> {
        entry.setName(decode(entry.getName()));
        entry.setLinkName(decode(entry.getLinkName()));
        entry.setNames(decode(entry.getUserName()), decode(entry.getGroupName()));
      }
    }
  }

  private String decode(String bytes) {
    // Behind an extended header stands a stub of the name, which may end inside a character.
    boolean mayBeStub = depth > 0 && bytes.length() <= TarConstants.NAMELEN;
    return bytes.chars().anyMatch(c -> c > 0xff)
        ? bytes
        : Names.decode(
            bytes.getBytes(ISO_8859_1),
            ISO_8859_1,
            mayBeStub ? warning -> {} : input.options().warningListener());
  }

  private static boolean isZeros(byte[] record) {
    for (byte value : record) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasChecksum(byte[] record) {
    try {
      return TarUtils.verifyCheckSum(record);
    } catch (IllegalArgumentException notOctal) {
      return false;
    }
  }

  /** Fills every read, because the library takes a short one for the end of a sparse region. */
  private static final class Feed extends Guard.BulkStream {
    private final Input input;
    private final Guard guard;
    long headerEnd = Long.MAX_VALUE;

    Feed(Input input, Guard guard) {
      this.input = input;
      this.guard = guard;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      try {
        if (input.offset() > headerEnd) {
          throw new LimitExceededException(
              Limit.MEMORY, "the headers of an entry are too large for the memory limit");
        }
        input.readFully(target, offset, length);
        return length;
      } catch (IOException e) {
        throw guard.own(e);
      }
    }
  }
}
