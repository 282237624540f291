package dev.lz78j.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Digest;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * A file of digests. It is read as UTF-16 if a byte-order mark says so. Otherwise each line is read
 * as UTF-8 if it is that, and else as Latin-1, which keeps any bytes.
 */
public final class DigestList {
  /** A digest takes under 6 KB, and a path no more than this. */
  private static final int MAX_LINE = 1 << 17;

  /** The hashes of a digest and the objects around them, without the characters of its name. */
  private static final int DIGEST_BYTES = 4096 + 256;

  public final List<Digest> digests = new ArrayList<>();

  private final Set<Digest> inLatin1 = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Job job;
  private final MemoryBudget memory;
  private long number = 1;

  private DigestList(Job job) {
    this.job = job;
    memory = job.memory().account("the list of digests");
  }

  /** Returns the input that an argument names. */
  public static NamedInput named(String name) {
    return name.equals("-") ? NamedInput.STANDARD : new NamedInput(List.of(Path.of(name)));
  }

  /** Reads all lines of an input, and reserves their digests in the memory of {@code job}. */
  public static DigestList read(NamedInput input, InputStream stdin, Job job) throws IOException {
    try (InputStream file = input.isStandard() ? null : Files.newInputStream(input.file())) {
      PushbackInputStream in = new PushbackInputStream(file == null ? stdin : file, 2);
      byte[] start = in.readNBytes(2);
      in.unread(start);
      boolean isUtf16 =
          start.length == 2 && (start[0] ^ start[1]) == 1 && (start[0] & start[1]) == -2;
      DigestList list = new DigestList(job);
      list.readLines(new InputStreamReader(in, isUtf16 ? UTF_16 : ISO_8859_1), isUtf16);
      return list;
    }
  }

  /** Returns the name of one of these digests as its line had it, or in UTF-8 for UTF-16. */
  public byte[] bytesOfName(Digest digest) {
    return digest.name().getBytes(inLatin1.contains(digest) ? ISO_8859_1 : UTF_8);
  }

  private void readLines(Reader in, boolean isUtf16) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[1 << 16];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      String piece = new String(buffer, 0, count);
      int from = 0;
      for (int end; (end = piece.indexOf('\n', from)) >= 0; from = end + 1) {
        add(line.append(piece, from, end).toString().getBytes(isUtf16 ? UTF_8 : ISO_8859_1));
        line.setLength(0);
      }
      if (line.append(piece, from, count).length() > MAX_LINE) {
        throw bad("too long for a digest");
      }
      job.update(memory.used(), Double.NaN);
    }
    add(line.toString().getBytes(isUtf16 ? UTF_8 : ISO_8859_1));
  }

  private void add(byte[] line) throws IOException {
    String text = new String(line, UTF_8);
    boolean isUtf8 = Arrays.equals(text.getBytes(UTF_8), line);
    // Lists that were joined have a byte-order mark at the start of each.
    int mark = text.startsWith("\ufeff") ? 3 : 0;
    String bare = new String(line, mark, line.length - mark, isUtf8 ? UTF_8 : ISO_8859_1).strip();
    if (!bare.isEmpty()) {
      Digest digest = parse(bare);
      memory.reserve(DIGEST_BYTES + 2L * digest.name().length());
      digests.add(digest);
      if (!isUtf8) {
        inLatin1.add(digest);
      }
    }
    number++;
  }

  private Digest parse(String line) throws IOException {
    try {
      return Digest.parse(line);
    } catch (IllegalArgumentException e) {
      throw bad(String.valueOf(e.getMessage()));
    }
  }

  private IOException bad(String fault) {
    return new IOException("line " + number + ": " + fault + "; 'lz78 digest' writes such lists");
  }
}
