package dev.lz78j.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes the generated texts, all seeded, and rearranges real ones. */
final class Texts {
  static final int MEGABYTE = 1_000_000;

  /** The point mutations in each megabyte of the DNA collection. */
  static final int MUTATIONS = 1000;

  private static final byte[] BASES = {'A', 'C', 'G', 'T'};
  private static final int EDITS_PER_REVISION = 3;
  private static final int LINES_PER_EDIT = 3;

  private Texts() {}

  /** Returns a length as a part of a file's name. */
  static String size(long length) {
    return length % MEGABYTE == 0 ? length / MEGABYTE + "MB" : length / 1000 + "kB";
  }

  /** Writes short blocks of random bytes between long runs of zeros. */
  static void writeDisk(long length, OutputStream out) throws IOException {
    Random random = new Random(1);
    byte[] noise = new byte[100_000];
    for (long left = length; left > 0; ) {
      random.nextBytes(noise);
      byte[] block = Arrays.copyOf(noise, (int) Math.min(left, noise.length + (4 << 20)));
      out.write(block);
      left -= block.length;
    }
  }

  /** Writes copies of one random megabyte of DNA, each with its own point mutations. */
  static void writeDna(long length, int mutations, OutputStream out) throws IOException {
    Random random = new Random(1);
    byte[] codes = new byte[MEGABYTE];
    byte[] base = new byte[MEGABYTE];
    for (int i = 0; i < MEGABYTE; i++) {
      codes[i] = (byte) random.nextInt(4);
      base[i] = BASES[codes[i]];
    }
    for (long left = length; left > 0; left -= MEGABYTE) {
      byte[] copy = base.clone();
      for (int mutation = 0; mutation < mutations; mutation++) {
        int position = random.nextInt(MEGABYTE);
        copy[position] = BASES[(codes[position] + 1 + random.nextInt(3)) % 4];
      }
      out.write(copy, 0, (int) Math.min(left, MEGABYTE));
    }
  }

  /**
   * Writes revisions of the first {@code lines} lines of a source. Each edits the one before: it
   * deletes a few lines, and elsewhere inserts as many from the rest of the source.
   */
  static void writeRevisions(byte[] source, int lines, long length, OutputStream out)
      throws IOException {
    List<byte[]> all =
        new String(source, ISO_8859_1)
            .lines()
            .map(line -> (line + "\n").getBytes(ISO_8859_1))
            .toList();
    List<byte[]> revision = new ArrayList<>(all.subList(0, lines));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Random random = new Random(1);
    for (long left = length; left > 0; left -= bytes.size()) {
      bytes.reset();
      revision.forEach(bytes::writeBytes);
      out.write(bytes.toByteArray(), 0, (int) Math.min(left, bytes.size()));
      for (int edit = 0; edit < EDITS_PER_REVISION; edit++) {
        int count = 1 + random.nextInt(LINES_PER_EDIT);
        int deleted = random.nextInt(lines - count);
        revision.subList(deleted, deleted + count).clear();
        int inserted = lines + random.nextInt(all.size() - lines - count);
        revision.addAll(random.nextInt(revision.size()), all.subList(inserted, inserted + count));
      }
    }
  }

  /** Copies FASTA, with each sequence on one line. */
  static void unwrap(Path fasta, OutputStream out) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(fasta, ISO_8859_1)) {
      String pending = "";
      for (String line; (line = in.readLine()) != null; ) {
        boolean isHeader = line.startsWith(">");
        out.write((isHeader ? pending + line + "\n" : line).getBytes(ISO_8859_1));
        pending = isHeader ? "" : "\n";
      }
      out.write(pending.getBytes(ISO_8859_1));
    }
  }

  /** Copies the text of a file, up to {@code limit} bytes, and counts those. */
  static long copy(Path file, long limit, OutputStream out) throws IOException {
    long left = limit;
    try (InputStream in = PeerDecoders.open(file)) {
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = in.readNBytes(buffer, 0, (int) Math.min(left, 1 << 16))) > 0; ) {
        out.write(buffer, 0, count);
        left -= count;
      }
    }
    return limit - left;
  }

  /** Copies the Java files of an archive by name, up to {@code limit} bytes, and counts those. */
  static long copySources(Path archive, long limit, OutputStream out) throws IOException {
    long left = limit;
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      List<? extends ZipEntry> sources =
          zip.stream()
              .filter(entry -> entry.getName().endsWith(".java"))
              .sorted(Comparator.comparing(ZipEntry::getName))
              .toList();
      for (int i = 0; i < sources.size() && left > 0; i++) {
        try (InputStream in = zip.getInputStream(sources.get(i))) {
          byte[] source = in.readNBytes((int) Math.min(left, Integer.MAX_VALUE));
          out.write(source);
          left -= source.length;
        }
      }
    }
    if (left == limit) {
      throw new Unavailable("no sources in " + archive);
    }
    return limit - left;
  }
}
