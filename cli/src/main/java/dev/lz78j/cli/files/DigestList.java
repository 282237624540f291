package dev.lz78j.cli.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.io.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a file of digests. A name is kept as its bytes, one a character, so that it comes out as it
 * went in whatever its encoding. Only UTF-16, which a byte-order mark shows, becomes UTF-8.
 */
public final class DigestList {
  private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";

  /** A digest takes under 6 KB, and a path no more than this. */
  private static final int MAX_LINE = 1 << 17;

  private final List<Digest> digests = new ArrayList<>();
  private final boolean isUtf16;
  private final StringBuilder line = new StringBuilder();
  private long number = 1;

  private DigestList(boolean isUtf16) {
    this.isUtf16 = isUtf16;
  }

  /** Reads all lines of {@code stream}, and does not close it. */
  public static List<Digest> read(InputStream stream) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stream, 2);
    byte[] start = in.readNBytes(2);
    in.unread(start);
    boolean isUtf16 =
        start.length == 2 && (start[0] ^ start[1]) == 1 && (start[0] & start[1]) == -2;
    return new DigestList(isUtf16)
        .readLines(new InputStreamReader(in, isUtf16 ? StandardCharsets.UTF_16 : ISO_8859_1));
  }

  private List<Digest> readLines(Reader in) throws IOException {
    char[] buffer = new char[1 << 16];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      String piece = new String(buffer, 0, count);
      int from = 0;
      for (int end; (end = piece.indexOf('\n', from)) >= 0; from = end + 1) {
        line.append(piece, from, end);
        endLine();
      }
      if (line.append(piece, from, count).length() > MAX_LINE) {
        throw bad("too long for a digest");
      }
    }
    endLine();
    return digests;
  }

  private void endLine() throws IOException {
    String text =
        isUtf16 ? new String(line.toString().getBytes(UTF_8), ISO_8859_1) : line.toString();
    // Lists that were joined have a mark at the start of each.
    String bare = (text.startsWith(UTF8_MARK) ? text.substring(UTF8_MARK.length()) : text).strip();
    try {
      if (!bare.isEmpty()) {
        digests.add(Digest.parse(bare));
      }
    } catch (IllegalArgumentException e) {
      throw bad(String.valueOf(e.getMessage()));
    }
    line.setLength(0);
    number++;
  }

  private IOException bad(String fault) {
    return new IOException("line " + number + ": " + fault + "; 'lz78 digest' writes such lists");
  }
}
