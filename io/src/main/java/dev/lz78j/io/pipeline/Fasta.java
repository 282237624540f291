package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.format.Content;
import java.io.IOException;

/** The sequences of a text in the FASTA format: each record's letters and one line feed. */
public record Fasta() implements View {
  private static final boolean[] IS_LETTER = new boolean[256];

  static {
    // Beside the codes of bases and amino acids, alignments have signs for stops and gaps.
    for (int value = 0; value < 128; value++) {
      IS_LETTER[value] = Character.isLetterOrDigit(value) || "*-.?~".indexOf(value) >= 0;
    }
  }

  @Override
  public Content of(OpenSource source) throws IOException {
    return new Content.Bytes(new Letters(source.text()));
  }

  /** Returns whether {@code value} can be a part of a sequence. */
  static boolean isLetter(int value) {
    return IS_LETTER[value & 0xff];
  }

  /** Filters in place: a record's line feed stands for the next one's {@code >}, or for the end. */
  private static final class Letters implements TextSource {
    private enum Place {
      LINE_START,
      LETTERS,
      HEADER_OR_COMMENT
    }

    private final TextSource text;
    private Place place = Place.LINE_START;
    private boolean isInRecord;
    private long position;

    Letters(TextSource text) {
      this.text = text;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      for (int count; (count = text.read(target, offset, length)) >= 0; Interrupts.check()) {
        int kept = filter(target, offset, count);
        position += count;
        if (kept > 0) {
          return kept;
        }
      }
      if (!isInRecord) {
        return -1;
      }
      isInRecord = false;
      target[offset] = '\n';
      return 1;
    }

    private int filter(byte[] bytes, int offset, int count) throws IOException {
      int end = offset;
      for (int i = offset; i < offset + count; i++) {
        byte value = bytes[i];
        if (place != Place.HEADER_OR_COMMENT && isInRecord && isLetter(value)) {
          bytes[end++] = value;
          place = Place.LETTERS;
        } else if (value == '\n' || value == '\r') {
          place = Place.LINE_START;
        } else if (place == Place.LINE_START && (value == '>' || value == ';')) {
          if (isInRecord && value == '>') {
            bytes[end++] = '\n';
          }
          isInRecord |= value == '>';
          place = Place.HEADER_OR_COMMENT;
        } else if (place != Place.HEADER_OR_COMMENT && value != ' ' && value != '\t') {
          throw refusal(value, position + i - offset);
        }
      }
      return end - offset;
    }

    private IOException refusal(byte value, long at) {
      String shown =
          value > ' ' && value < 127 ? "'" + (char) value + "'" : "byte " + (value & 0xff);
      String fault = isInRecord ? "a sequence contains " + shown : "it does not begin with '>'";
      return new UnrecognizedFormatException(
          "not FASTA: "
              + fault
              + " (offset "
              + at
              + " of the text); without '--fasta' (Source.fasta) every byte is read as it is");
    }
  }
}
