package dev.lz78j.io.archive.tar;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.Map;

/**
 * Where the stored bytes of a tar's file belong; the rest of it is zeros. The regions ascend, lie
 * within the file, and together are exactly as long as what is left of the entry's data.
 */
final class SparseMap {
  private static final int GNU_NUMBER = 12;
  private static final int GNU_REGIONS_PER_EXTENSION = 21;
  private static final int MAX_DIGITS = 20;

  private final Input in;
  private final MemoryBudget memory;

  /** The offset and the length of each region in turn. */
  private long[] numbers = {};

  private int count;
  private long fileSize;
  private long storedSize;

  private SparseMap(Input in, MemoryBudget memory, long size) {
    this.in = in;
    this.memory = memory;
    fileSize = size;
    storedSize = size;
  }

  /** Consumes what stands between a file's header and its bytes. A dense file is one region. */
  static SparseMap read(TarHeader header, Input in, MemoryBudget memory) throws IOException {
    SparseMap map = new SparseMap(in, memory, header.size());
    if (header.record.type() == 'S') {
      map.readGnu(header.record);
    } else if (header.records.stream().anyMatch(pax -> pax.getKey().startsWith("GNU.sparse."))) {
      map.readPax(header);
    } else {
      map.add(0);
      map.add(map.fileSize);
    }
    map.verify();
    return map;
  }

  long fileSize() {
    return fileSize;
  }

  long storedSize() {
    return storedSize;
  }

  int regions() {
    return count / 2;
  }

  long start(int region) {
    return numbers[2 * region];
  }

  long end(int region) {
    return numbers[2 * region] + numbers[2 * region + 1];
  }

  /** The header holds four regions, and extension records that its size omits hold the others. */
  private void readGnu(TarRecord header) throws IOException {
    if (!header.isGnu()) {
      throw in.unsupported("a sparse file in the format of star");
    }
    fileSize = header.number(TarField.GNU_REAL_SIZE).orElse(-1);
    TarField field = TarField.GNU_REGIONS;
    boolean isExtended = addGnu(header, field.offset, field.length / (2 * GNU_NUMBER));
    while (isExtended) {
      isExtended = addGnu(TarRecord.read(in), 0, GNU_REGIONS_PER_EXTENSION);
    }
  }

  /** Returns the flag after the regions, which says that another record follows. */
  private boolean addGnu(TarRecord record, int offset, int regions) throws IOException {
    int end = offset + 2 * GNU_NUMBER * regions;
    for (int at = offset; at < end && record.byteAt(at + GNU_NUMBER) != 0; at += 2 * GNU_NUMBER) {
      add(record.number(at, GNU_NUMBER).orElse(-1));
      add(record.number(at + GNU_NUMBER, GNU_NUMBER).orElse(-1));
    }
    return record.byteAt(end) != 0;
  }

  /** Version 0.0 has a record for each number, 0.1 one for all, and 1.0 has them in the data. */
  private void readPax(TarHeader header) throws IOException {
    long major = 0;
    fileSize = -1;
    for (Map.Entry<String, String> record : header.records) {
      String value = record.getValue();
      switch (record.getKey()) {
        case "GNU.sparse.major" -> major = parse(value);
        case "GNU.sparse.size", "GNU.sparse.realsize" -> fileSize = parse(value);
        case "GNU.sparse.offset", "GNU.sparse.numbytes" -> add(parse(value));
        case "GNU.sparse.map" -> {
          for (String number : value.isEmpty() ? new String[0] : value.split(",", -1)) {
            add(parse(number));
          }
        }
        default -> {}
      }
    }
    if (major > 1) {
      throw in.unsupported("a sparse file of version " + major);
    } else if (major == 1) {
      readLines();
    }
  }

  private void readLines() throws IOException {
    long start = in.offset();
    for (long left = readLine(); left > 0 && in.offset() - start <= storedSize; left--) {
      add(readLine());
      add(readLine());
    }
    in.skip(TarRecord.padding(in.offset() - start));
    storedSize -= in.offset() - start;
  }

  private long readLine() throws IOException {
    StringBuilder digits = new StringBuilder();
    for (int c; (c = in.readByte()) != '\n'; digits.append((char) c)) {
      if (digits.length() == MAX_DIGITS) {
        throw malformed();
      }
    }
    return parse(digits.toString());
  }

  private long parse(String number) throws IOException {
    return PaxRecords.parseNumber(number, in);
  }

  private void add(long number) throws IOException {
    numbers = memory.grow(numbers, count + 1L);
    numbers[count++] = number;
  }

  private void verify() throws IOException {
    long end = 0;
    long stored = 0;
    for (int region = 0; region < regions(); region++) {
      if (start(region) < end || end(region) < start(region)) {
        throw malformed();
      }
      end = end(region);
      stored += end - start(region);
    }
    if (count % 2 != 0 || end > fileSize || stored != storedSize) {
      throw malformed();
    }
  }

  private IOException malformed() {
    return in.corrupt("the map of a sparse file does not fit its sizes");
  }
}
