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
 * <p>Many phrases are defined before any is spelled. The loads of each pass do not depend on one
 * another, so their cache misses overlap.
 */
public final class Lz78Decoder implements AutoCloseable {
  private static final int MAX_BUFFERED = 1 << 15;

  /** A short message has no more phrases: 256 of one byte, and 384 of two. */
  private static final int FEW = 640;

  final BlockParser parser;
  private final Options options;
  private final MemoryBudget memory;
  private final PhraseTable table;
  private final CRC32 crc = new CRC32();
  private boolean crcIsWhole = true;
  private long totalLength;

  // Indexes into the block: its pairs before spelled are done, those before defined in the table.
  private int spelled;
  private int defined;
  private int pairCount;

  /** How much of the next phrase a provisional pair has already shown. */
  private int shown;

  private long shownPair;

  private byte[] text = {};
  private int position;
  private int limit;

  /** Creates a decoder that keeps to the length limit and the memory limit of {@code options}. */
  public Lz78Decoder(Options options) throws LimitExceededException {
    this(options, Job.of(options).memory());
  }

  /** Creates a decoder that keeps to the length limit of {@code options}. */
  public Lz78Decoder(Options options, MemoryBudget budget) throws LimitExceededException {
    this.options = options;
    memory = budget.account("the dictionary");
    table = new PhraseTable(FEW, memory);
    parser =
        new BlockParser(
            new BlockParser.Listener() {
              @Override
              public void block() {
                beginBlock();
              }

              @Override
              public void trailer(long textLength, int textCrc) throws IOException {
                endMember(textLength, textCrc);
              }
            });
  }

  /** Returns how many bytes the next {@link #feed} can take. It is never 0. */
  public int wanted() {
    return parser.wanted();
  }

  /** Takes at least one of these bytes, never past the end of a member, and returns how many. */
  public int feed(byte[] source, int offset, int length) throws IOException {
    if (position < limit || spelled < pairCount) {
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

  /** Before anything is fed, says that so much text came before. */
  void startAt(long textOffset) {
    totalLength = textOffset;
  }

  /** Gives back the memory of the dictionary. */
  @Override
  public void close() {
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

  private void beginBlock() {
    spelled = 0;
    defined = 0;
    pairCount = parser.pairCount();
  }

  private void endMember(long textLength, int textCrc) throws CorruptInputException {
    parser.checkText(
        textLength == totalLength - parser.boundary().textOffset(),
        !crcIsWhole || textCrc == (int) crc.getValue());
    crc.reset();
    crcIsWhole = true;
  }

  private void spellSome() throws IOException {
    if (limit > text.length / 2 && text.length < MAX_BUFFERED && spelled < pairCount) {
      text = memory.grow(text, Math.min(MAX_BUFFERED, 4L * text.length));
    }
    position = shown;
    limit = shown;
    while (hasDefinedPhrase()) {
      spellMany();
      table.finish(text);
      if (spelled < defined && !spellOne()) {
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
    int last = shown > 0 ? spelled : parser.isProvisional(defined - 1) ? defined - 1 : defined;
    int room =
        (int) Math.min(text.length - PhraseTable.SLACK - limit, options.maxLength() - totalLength);
    int first = parser.number(spelled);
    int count = 0;
    int length = 0;
    for (int next;
        count < last - spelled && (next = table.length(first + count)) <= room - length;
        count++) {
      table.begin(first + count, text, limit + length);
      length += next;
    }
    spelled += count;
    limit += length;
    totalLength += length;
  }

  /** Spells the next phrase, or returns false if the text before it has to be read first. */
  private boolean spellOne() throws IOException {
    int phrase = parser.number(spelled);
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
    if (spelled == defined && defined < pairCount) {
      // A batch stops at a restart, whose phrases overwrite those that are still to be spelled.
      int count = Math.min(PhraseTable.BATCH, parser.runFrom(defined));
      table.define(parser.number(defined), parser.pairs(), defined, count);
      if (shown > 0 && !table.beginsWith(parser.number(0), shownPair)) {
        throw parser.brokenPromise();
      }
      defined += count;
    }
    return spelled < defined;
  }

  private int unshown() {
    return table.length(parser.number(spelled)) - shown;
  }

  /** Passes the next phrase, and returns how many of its bytes are new. */
  private int advance() throws IOException {
    int fresh = unshown();
    boolean provisional = parser.isProvisional(spelled);
    shownPair = parser.pairs()[spelled++];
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
