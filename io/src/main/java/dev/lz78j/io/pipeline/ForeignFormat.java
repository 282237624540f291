package dev.lz78j.io.pipeline;

import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.archive.zip.ZipReader;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** A format that is not read, but recognised so that an error or a warning can name it. */
record ForeignFormat(String name, String remedy) {
  /** Consumes nothing. */
  static Optional<ForeignFormat> of(Input in) throws IOException {
    if (in.startsWith(0x89, 'L', 'Z', 'O', 0)) {
      return stream("lzop", "lzop -dc");
    } else if (in.startsWith(0x1f, 0x1e)) {
      return stream("pack", "gzip -dc");
    } else if (ZipReader.matches(in)) {
      return Optional.of(
          new ForeignFormat(
              "a zip archive",
              "'--from zip' (Format.ZIP) joins its files into one text, and 'lz78 repack' keeps"
                  + " them apart"));
    } else if (in.startsWith('7', 'z', 0xbc, 0xaf, 0x27, 0x1c)) {
      return archive("7z", "7z x");
    } else if (in.startsWith('R', 'a', 'r', '!', 0x1a, 7)) {
      return archive("rar", "unrar x");
    }
    boolean isBrotli = String.valueOf(in.path()).toLowerCase(Locale.ROOT).endsWith(".br");
    return isBrotli ? stream("brotli", "brotli -dc") : Optional.empty();
  }

  private static Optional<ForeignFormat> stream(String name, String command) {
    return Optional.of(new ForeignFormat(name + " data", "expand it with '" + command + "' first"));
  }

  private static Optional<ForeignFormat> archive(String name, String command) {
    return Optional.of(
        new ForeignFormat("a " + name + " archive", "unpack it with '" + command + "' first"));
  }

  IOException refusal() {
    return new UnrecognizedFormatException(
        "this looks like " + name + ", which is not read as a text; " + remedy);
  }

  String warning() {
    return "read as plain bytes, though it looks compressed, like " + name + "; " + remedy;
  }
}
