package dev.lz78j.io;

import dev.lz78j.codec.Slp;
import dev.lz78j.io.pipeline.Fasta;
import dev.lz78j.io.pipeline.Origin;
import dev.lz78j.io.pipeline.Range;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Where a text comes from: a file, a stream or a grammar in memory, whole or in part. A source only
 * describes that. It is immutable, and nothing is opened until a method such as {@link
 * Transcoder#stats} is given it.
 *
 * <pre>{@code
 * Source firstMillionBases = Source.of(Path.of("genome.fa.gz")).fasta().slice(0, 1_000_000);
 * }</pre>
 */
public final class Source {
  final Origin origin;

  private Source(Origin origin) {
    this.origin = origin;
  }

  /**
   * Describes a file. If its content does not tell its format, its name may.
   *
   * @param file a regular file, which can be read any number of times, or a pipe or device
   * @return a source that opens and closes the file at each use
   */
  public static Source of(Path file) {
    return new Source(new Origin.File(Objects.requireNonNull(file)));
  }

  /**
   * Describes a stream. It is closed only with a stream or cursor that was opened on it.
   *
   * @param stream needs no buffer and no seeking
   * @return a source for one use
   */
  public static Source of(InputStream stream) {
    return new Source(new Origin.Stream(Objects.requireNonNull(stream)));
  }

  /**
   * Describes the text of a grammar.
   *
   * @param grammar does not count against the memory limit
   * @return a source for any number of uses, whose format is {@link Format#SLP}
   */
  public static Source of(Slp grammar) {
    return new Source(new Origin.InMemoryGrammar(Objects.requireNonNull(grammar)));
  }

  /**
   * Describes a part of this text as a text of its own. A grammar or an LZ77 parse is cut without
   * being expanded, and the earlier members of a {@code .lz78} file are skipped. Other formats are
   * decoded up to the part's end and no further, so a checksum behind it goes unverified.
   *
   * <p>Opening a slice that starts past the end of the text throws {@link java.io.EOFException}.
   * One that runs past the end has what there is, with a warning. A slice has no members to list,
   * and only that of a grammar can be opened as a channel.
   *
   * @param offset where the part starts, in bytes from 0
   * @param length its bytes, or {@link Long#MAX_VALUE} for all up to the end
   * @return a source that can be used as often as this one
   * @throws IllegalArgumentException if either number is negative
   * @since 1.1
   */
  public Source slice(long offset, long length) {
    if (offset < 0 || length < 0) {
      throw new IllegalArgumentException("the offset and the length must not be negative");
    }
    return new Source(new Origin.Viewed(origin, new Range(offset, length)));
  }

  /**
   * Describes the sequences in this text, which is in the FASTA format. The new text is each
   * record's letters and one line feed, so it is the same however the lines are wrapped. Case is
   * kept. Headers, comments that begin with {@code ;}, blanks and line breaks are left out.
   *
   * <p>Reading it throws {@link UnrecognizedFormatException} if anything else comes before the
   * first {@code >}, or a sequence has other bytes than ASCII letters, digits and {@code *-.?~}.
   *
   * @return a source that can be used as often as this one
   * @since 1.1
   */
  public Source fasta() {
    return new Source(new Origin.Viewed(origin, new Fasta()));
  }
}
