package dev.lz78j.io.archive.zip;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the central directory of a zip, and makes sure that it is this file's. A zip is found from
 * its end, and the last end in a file that was cut may be that of a zip stored in it.
 */
final class ZipDirectory {
  /** What is kept for a byte of the directory, where an entry takes 46 or more. */
  private static final int MEMORY_PER_BYTE = 10;

  /** A zip that was meant to be split begins with a mark of this size. */
  private static final int MARK_SIZE = 4;

  private final ZipBytes file;
  private final Job job;
  private final ZipEnd end;

  private ZipDirectory(ZipBytes file, Job job, ZipEnd end) {
    this.file = file;
    this.job = job;
    this.end = end;
  }

  /** Returns the headers of {@code file}, read with the options and the memory of {@code job}. */
  static List<ZipHeader> read(ZipBytes file, Job job) throws IOException {
    ZipEnd end = ZipEnd.find(file);
    if (end == null) {
      throw new CorruptInputException("zip", "the input is truncated", file.size());
    } else if (end.isSplit()) {
      throw new UnsupportedFeatureException("zip", "an archive in several parts", file.size());
    }
    return new ZipDirectory(file, job, end).read();
  }

  private List<ZipHeader> read() throws IOException {
    long start = end.start() - end.directorySize();
    if (end.directorySize() != 0 && !file.hasAt(start, ZipHeader.SIGNATURE)) {
      start = end.directoryOffset(); // Something stands between the directory and the end.
    }
    long shift = start - end.directoryOffset();
    Input in = open(start, end.directorySize());
    job.memory().reserve(MEMORY_PER_BYTE * end.directorySize());
    List<ZipHeader> headers = new ArrayList<>();
    while (in.startsWith('P', 'K', 1, 2)) {
      headers.add(new ZipHeader(in, shift));
    }
    if (!end.agreesWith(headers.size())) {
      throw corrupt("the directory has " + headers.size() + " of " + end.entries() + " entries");
    }
    checkBefore(headers.stream().mapToLong(header -> header.offset).min().orElse(start), shift);
    if (end.end() < file.size()) {
      Members.skipTrailingBytes(open(end.end(), file.size() - end.end()));
    }
    return headers;
  }

  /** A program may precede the first entry, but no part of another zip may. */
  private void checkBefore(long first, long shift) throws IOException {
    if (shift > 0 && (file.hasAt(0, LocalHeader.SIGNATURE) || LocalHeader.endsAt(file, shift))) {
      throw corrupt("the last directory is that of another zip: the input is truncated or joined");
    }
    if (first > MARK_SIZE) {
      job.warn("ignored the " + first + " bytes before the zip data");
    }
  }

  private Input open(long start, long length) throws IOException {
    Input in = new Input(file.stream(start, length), null, job);
    in.startAt(start);
    in.setFormat("zip");
    return in;
  }

  private CorruptInputException corrupt(String fault) {
    return new CorruptInputException("zip", fault, end.start());
  }
}
