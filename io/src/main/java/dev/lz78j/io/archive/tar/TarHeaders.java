package dev.lz78j.io.archive.tar;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads what stands between the data of two entries. As in GNU tar, an entry's pax records overrule
 * its long names and the global records, and a header replaces an earlier one of its type.
 */
final class TarHeaders {
  private static final int ALWAYS_ALLOWED = 1 << 16;

  /** Parsed, short records take many times their size. */
  private static final int MEMORY_PER_BYTE = 64;

  private final Input in;
  private final Map<String, String> global;
  private final MemoryBudget memory;

  /**
   * Applies and updates the {@code global} records. Large headers are reserved in {@code memory}.
   */
  TarHeaders(Input in, Map<String, String> global, MemoryBudget memory) {
    this.in = in;
    this.global = global;
    this.memory = memory;
  }

  /** Returns the header of the next entry, or deals with the end and returns null. */
  @Nullable TarHeader next() throws IOException {
    List<Map.Entry<String, String>> local = List.of();
    Map<String, String> longNames = new HashMap<>();
    while (!TarRecord.peek(in).isZeros()) {
      TarRecord record = TarRecord.read(in);
      if (!record.isHeader()) {
        throw in.corrupt("the checksum of a header does not match");
      }
      switch (record.type()) {
        case 'x', 'X' -> local = PaxRecords.parse(readData(record), in);
        case 'g' -> setGlobal(PaxRecords.parse(readData(record), in));
        case 'L' -> longNames.put("path", Names.decode(readData(record)));
        case 'K' -> longNames.put("linkpath", Names.decode(readData(record)));
        case 'V' -> readData(record); // The label of a volume.
        case 'A' -> {
          readData(record);
          in.warn(record.text(TarField.NAME) + ": dropped an access control list of Solaris");
        }
        default -> {
          List<Map.Entry<String, String>> records = new ArrayList<>(global.entrySet());
          records.addAll(longNames.entrySet());
          records.addAll(local);
          return new TarHeader(record, records, in);
        }
      }
    }
    if (!local.isEmpty() || !longNames.isEmpty()) {
      throw in.atEnd() ? in.truncated() : in.corrupt("an extended header has no entry");
    }
    readEnd();
    return null;
  }

  private byte[] readData(TarRecord record) throws IOException {
    long size = new TarHeader(record, List.of(), in).size();
    if (size > Integer.MAX_VALUE / 2) {
      throw memory.limitReached();
    } else if (size > ALWAYS_ALLOWED) {
      memory.reserve(MEMORY_PER_BYTE * size);
    }
    byte[] data = in.asStream().readNBytes((int) size);
    in.skip(size - data.length + TarRecord.padding(size));
    return data;
  }

  /** Takes owners and times. One name for all entries would have them overwrite each other. */
  private void setGlobal(List<Map.Entry<String, String>> records) throws IOException {
    global.clear();
    for (Map.Entry<String, String> record : records) {
      String key = record.getKey();
      switch (key) {
        case "uid", "gid", "uname", "gname", "mtime", "atime" -> global.put(key, record.getValue());
        case "comment", "ctime", "charset", "hdrcharset", "GNU.volume.label" -> {}
        case "size" -> throw in.unsupported("one size for all entries");
        case "GNU.volume.filename" -> throw in.unsupported(TarReader.CONTINUED);
        default -> in.warn("ignored the global pax record " + key);
      }
    }
  }

  /** One record of zeros is enough of an end mark. */
  private void readEnd() throws IOException {
    long end = in.offset();
    if (!in.request(TarRecord.SIZE)) {
      in.doubt("the end mark is missing, so entries may be too", end);
    }
    if (end == 0) {
      while (in.peek(0) == 0) {
        in.consume(1);
      }
      if (!in.atEnd()) {
        throw new UnrecognizedFormatException("not a zip or tar archive");
      }
    } else if (TarRecord.peek(in, TarRecord.SIZE).isHeader()) {
      throw in.corrupt("a record of zeros stands between two entries");
    }
    Members.skipTrailingBytes(in);
  }
}
