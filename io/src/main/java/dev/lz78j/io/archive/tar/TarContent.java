package dev.lz78j.io.archive.tar;

import dev.lz78j.io.format.BulkStream;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.Arrays;

/** The bytes of one file of a tar, with its holes filled. */
final class TarContent extends BulkStream {
  private final Input in;
  private final SparseMap map;

  /** The offset in the tar after the last stored byte. */
  private final long end;

  private long position;
  private int region;

  TarContent(TarHeader header, Input in) throws IOException {
    this.in = in;
    map = SparseMap.read(header, in);
    end = in.offset() + map.storedSize();
  }

  long size() {
    return map.fileSize();
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (position == size()) {
      return -1;
    }
    while (region < map.regions() && map.end(region) <= position) {
      region++;
    }
    long holeEnd = region < map.regions() ? map.start(region) : size();
    int count;
    if (position < holeEnd) {
      count = (int) Math.min(length, holeEnd - position);
      Arrays.fill(target, offset, offset + count, (byte) 0);
    } else {
      count = (int) Math.min(length, map.end(region) - position);
      in.readFully(target, offset, count);
    }
    position += count;
    return count;
  }

  /** Moves the tar to the next header. */
  void skipRest() throws IOException {
    map.close();
    in.skip(end - in.offset());
    in.skip(TarRecord.padding(map.storedSize()));
  }
}
