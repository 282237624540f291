package dev.lz78j.io.format.lz78;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.PhraseTable;
import dev.lz78j.io.format.ShortPhrases;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.util.zip.CRC32;

/**
 * Turns {@code .lz78} members into text, without I/O: {@link #read} until it returns 0, then {@link
 * #feed}, and so on.
 *
 * <p>It spells the phrases that its {@link Definer} has entered in the table.
 */
public final class Lz78Decoder implements AutoCloseable {
  private static final int MAX_BUFFERED = 1 << 15;

  /** A short message has no more phrases: 256 of one byte, and 384 of two. */
  private static final int FEW = 640;

  final BlockParser parser;
  final Definer definer;
  private final Options options;
  private final MemoryBudget memory;
  private final PhraseTable table;
  private final CRC32 crc = new CRC32();
  private boolean crcIsWhole = true;
  private long totalLength;

  /** The phrases that are defined and not yet spelled. */
  private final Definer.Span ready = new Definer.Span();

  /** How much of the next phrase a provisional pair has already shown. */
  private int shown;

  private byte[] text = {};
  private int position;
  private int limit;

  /** Creates a decoder that keeps to the length limit and the memory limit of {@code options}. */
  public Lz78Decoder(Options options) throws LimitExceededException {
    this(options, Job.of(options).memory());
  }

  /** Creates a decoder that keeps to the length limit of {@code options}. */
  Lz78Decoder(Options options, MemoryBudget budget) throws LimitExceededException {
    this.options = options;
    memory = budget.account("the dictionary");
    table = new PhraseTable(FEW, memory);
    parser =
        new BlockParser(
            new BlockParser.Listener() {
              @Override
              public void block() {
                definer.beginBlock();
              }

              @Override
              public void trailer(long textLength, int textCrc) throws IOException {
                endMember(textLength, textCrc);
              }
            });
    definer = new Definer(parser, table);
  }

  /** Returns how many bytes the next {@link #feed} can take. It is never 0. */
  public int wanted() {
    return parser.wanted();
  }

  /** Takes at least one of these bytes, never past the end of a member, and returns how many. */
  public int feed(byte[] source, int offset, int length) throws IOException {
    if (position < limit || ready.count > 0 || definer.hasPairs()) {
      throw new IllegalStateException("there is text to read first");
    }
    return parser.feed(source, offset, length);
  }

  /** Returns whether the bytes fed so far are whole members, or none. */
  public boolean isBetweenMembers() {
    return parser.isBetweenMembers();
  }

  /** Returns the exception for an input that ends inside a member. */
  public CorruptInputException truncated() {
    return parser.corrupt("the input is truncated");
  }

  /** Reads up to {@code length} bytes of text, or returns 0 if it has to be fed first. */
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = Math.min(length, available());
    System.arraycopy(text, position, target, offset, count);
    position += count;
    return count;
  }

  /** Returns how many bytes of text can be read without feeding it, or at least some of them. */
  int available() throws IOException {
    if (position == limit) {
      spellSome();
    }
    return limit - position;
  }

  /** Returns the length of the text that has been read or passed over. */
  long position() {
    return totalLength - (limit - position);
  }

  /** Between members, says that so much text came before. */
  void startAt(long textOffset) {
    totalLength = textOffset;
  }

  /** Gives back the memory of the dictionary. */
  @Override
  public void close() {
    definer.close();
    memory.close();
  }

  /**
   * Passes over up to {@code count} bytes, or returns 0 if it has to be fed first. Whole phrases
   * are not spelled, so the CRC-32 of this member's text goes unverified; its blocks' checks do
   * not.
   */
  long skip(long count) throws IOException {
    long skipped = 0;
    while (position == limit && hasDefinedPhrase() && unshown() <= count - skipped) {
      skipped += advance();
      crcIsWhole = false;
    }
    if (skipped == 0) {
      skipped = Math.min(count, available());
      position += (int) skipped;
    }
    return skipped;
  }

  private void endMember(long textLength, int textCrc) throws CorruptInputException {
    parser.checkText(
        textLength == totalLength - parser.boundary().textOffset(),
        !crcIsWhole || textCrc == (int) crc.getValue());
    crc.reset();
    crcIsWhole = true;
  }

  private void spellSome() throws IOException {
    if (limit > text.length / 2 && text.length < MAX_BUFFERED && hasDefinedPhrase()) {
      text = memory.grow(text, Math.min(MAX_BUFFERED, 4L * text.length));
    }
    position = shown;
    limit = shown;
    while (hasDefinedPhrase()) {
      spellMany();
      table.finish(text);
      if (ready.count > 0 && !spellOne()) {
        break;
      }
    }
    if (position == limit) {
      position = 0;
      limit = 0;
    }
    crc.update(text, position, limit - position);
  }

  /** Spells phrases that need no care: they are finished, new, and within all limits. */
  private void spellMany() {
    int most = shown > 0 ? 0 : ready.count - (ready.endsProvisionally ? 1 : 0);
    int room =
        (int) Math.min(text.length - PhraseTable.SLACK - limit, options.maxLength() - totalLength);
    int first = ready.first;
    int count = 0;
    int length = 0;
    for (int next; count < most && (next = table.length(first + count)) <= room - length; count++) {
      table.begin(first + count, text, limit + length);
      length += next;
    }
    ready.first += count;
    ready.count -= count;
    limit += length;
    totalLength += length;
  }

  /** Spells the next phrase, or returns false if the text before it has to be read first. */
  private boolean spellOne() throws IOException {
    int phrase = ready.first;
    int start = limit - shown;
    long room = (long) start + table.length(phrase) + PhraseTable.SLACK;
    if (room > text.length) {
      if (position < limit) {
        return false;
      }
      text = memory.grow(text, Math.max(room, ShortPhrases.TEXT_LENGTH + PhraseTable.SLACK));
    }
    table.spell(phrase, shown, text, start);
    limit += advance();
    return true;
  }

  private boolean hasDefinedPhrase() throws IOException {
    return ready.count > 0 || definer.next(ready);
  }

  private int unshown() {
    return table.length(ready.first) - shown;
  }

  /** Passes the next phrase, and returns how many of its bytes are new. */
  private int advance() throws IOException {
    int fresh = unshown();
    ready.first++;
    boolean provisional = --ready.count == 0 && ready.endsProvisionally;
    if (provisional && fresh == 0) {
      throw parser.brokenPromise();
    }
    if (fresh > options.maxLength() - totalLength) {
      throw Input.tooLong(options);
    }
    totalLength += fresh;
    shown = provisional ? shown + fresh : 0;
    return fresh;
  }
}
