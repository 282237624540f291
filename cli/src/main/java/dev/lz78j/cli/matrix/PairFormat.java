package dev.lz78j.cli.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.cli.files.DigestList;
import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Fields;
import dev.lz78j.io.Digest;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.stream.IntStream;

/** The ways to print pairs of digests, one a line. */
public enum PairFormat {
  TABLE("", "", "|", "|%03d\n"),
  CSV("a,b,score\n", "", ",", ",%d\n"),
  JSON("", "{\"a\": ", ", \"b\": ", ", \"score\": %d}\n");

  private final String header;
  private final String beforeFirst;
  private final String beforeSecond;
  private final String ending;

  PairFormat(String header, String beforeFirst, String beforeSecond, String ending) {
    this.header = header;
    this.beforeFirst = beforeFirst;
    this.beforeSecond = beforeSecond;
    this.ending = ending;
  }

  /** Prints the header, and returns what prints a pair. A name is quoted once for all its pairs. */
  public Digest.PairListener start(
      DigestList first, DigestList second, OutputStream out, boolean isTerminal)
      throws IOException {
    out.write(header.getBytes(UTF_8));
    byte[] start = beforeFirst.getBytes(UTF_8);
    byte[] middle = beforeSecond.getBytes(UTF_8);
    byte[][] endings =
        IntStream.rangeClosed(0, 100)
            .mapToObj(score -> String.format(Locale.ROOT, ending, score).getBytes(UTF_8))
            .toArray(byte[][]::new);
    IdentityHashMap<Digest, byte[]> names = new IdentityHashMap<>();
    return (a, b, score) -> {
      out.write(start);
      out.write(names.computeIfAbsent(a, digest -> name(digest, first, isTerminal)));
      out.write(middle);
      out.write(names.computeIfAbsent(b, digest -> name(digest, second, isTerminal)));
      out.write(endings[score]);
    };
  }

  private byte[] name(Digest digest, DigestList list, boolean isTerminal) {
    return switch (this) {
      case TABLE ->
          isTerminal ? Escapes.line(digest.name()).getBytes(UTF_8) : list.bytesOfName(digest);
      case CSV -> Fields.csv(digest.name(), isTerminal).getBytes(UTF_8);
      case JSON -> Escapes.json(digest.name()).getBytes(UTF_8);
    };
  }
}
