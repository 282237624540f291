package dev.lz78j.io.format.lz77;

import static java.util.stream.Collectors.joining;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Little-endian pairs (position, length) of 32, 40 or 64 bits each. With length 0 the position is a
 * literal byte. Otherwise it is where a copy starts, counted from 0; the copy may overlap itself.
 *
 * <p>Nothing marks the width, so all widths are read side by side in one pass, and each drops out
 * at its first fault.
 */
public final class RawLz77Format implements FormatReader {
  private static final List<Integer> WIDTHS = List.of(32, 40, 64);

  /** A multiple of the size of a pair in every width. */
  private static final int BLOCK_BYTES = 80 * 256;

  private final List<Integer> widths;

  /** Creates the format that finds the width. */
  public RawLz77Format() {
    widths = WIDTHS;
  }

  /** Creates the format whose numbers have 32, 40 or 64 {@code bits}. */
  public RawLz77Format(int bits) {
    if (!WIDTHS.contains(bits)) {
      throw new IllegalArgumentException("the width must be one of " + WIDTHS + ", not " + bits);
    }
    widths = List.of(bits);
  }

  @Override
  public Content open(Input in) throws IOException {
    List<Reading> valid = new ArrayList<>();
    // All widths agree on the empty input.
    for (int bits : in.atEnd() ? widths.subList(0, 1) : widths) {
      valid.add(new Reading(in, bits));
    }
    while (!in.atEnd()) {
      int count = in.request(BLOCK_BYTES) ? BLOCK_BYTES : in.buffered();
      dropInvalid(valid, count);
      in.consume(count);
      checkLength(valid, in);
    }
    if (valid.size() > 1 && valid.stream().anyMatch(Reading::isPlausible)) {
      valid.removeIf(reading -> !reading.isPlausible());
      checkLength(valid, in);
    }
    if (valid.size() > 1) {
      throw new UnrecognizedFormatException(
          "the LZ77 pairs are valid in several widths ("
              + valid.stream().map(reading -> reading.bits() + " bits").collect(joining(", "))
              + "): choose with --from lz77-32, lz77-40 or lz77-64");
    }
    return new Content.WholeParse(valid.get(0).parse());
  }

  /** A reading past the limit stays while another is within it, since either may be the one. */
  private static void checkLength(List<Reading> valid, Input in) throws IOException {
    if (valid.stream().allMatch(reading -> reading.parse().length() > in.options().maxLength())) {
      throw in.tooLong();
    }
  }

  /** Gives each reading {@code count} more bytes. If none survives, throws the furthest fault. */
  private static void dropInvalid(List<Reading> valid, int count) throws IOException {
    CorruptInputException furthest = null;
    for (Reading reading : List.copyOf(valid)) {
      try {
        reading.accept(count);
      } catch (CorruptInputException e) {
        reading.parse().close();
        valid.remove(reading);
        if (furthest == null || e.offset() >= furthest.offset()) {
          furthest = e;
        }
        if (valid.isEmpty()) {
          throw furthest;
        }
      }
    }
  }
}
