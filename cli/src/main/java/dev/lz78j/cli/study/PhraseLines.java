package dev.lz78j.cli.study;

import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.OutputStream;

/** Prints the phrases of one text. There are millions, so it makes no strings. */
public final class PhraseLines {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int MOST_DIGITS = 19;

  private final PhraseFormat format;
  private final byte[][] before;
  private final byte[] ending;
  private final boolean hasText;
  private final OutputStream out;
  private final Job job;
  private byte[] buffer = new byte[BUFFER_SIZE];
  private int end;
  private long count;
  private long start;

  /** Prints nothing yet. The phrases' bytes, if they are wanted, take the memory of {@code job}. */
  public PhraseLines(PhraseFormat format, String file, boolean hasText, OutputStream out, Job job) {
    this.format = format;
    this.hasText = hasText;
    this.out = out;
    this.job = job;
    before = format.beforeNumbers(file);
    ending = format.ending(hasText);
  }

  /** Prints all of {@code phrases}, and returns a line about them for {@code -v}. */
  public String print(Phrases phrases) throws IOException {
    int limit = job.options().dictionaryLimit().orElse(Options.UNLIMITED);
    PhraseText text = hasText ? new PhraseText() : null;
    for (int number = 1; phrases.next(); number = number == limit ? 1 : number + 1) {
      if (format != PhraseFormat.PAIRS) {
        put(before[0], number);
        put(before[1], start);
        put(before[2], phrases.length());
      }
      put(before[3], phrases.parent());
      put(before[4], phrases.lastByte());
      if (text != null) {
        text.print(phrases, number);
      }
      put(ending);
      count++;
      start += phrases.length();
    }
    flush();
    return count + " phrases for a text of " + start + " bytes";
  }

  private void put(byte[] prefix, long value) throws IOException {
    put(prefix);
    int first = end++;
    for (long rest = value; rest >= 10; rest /= 10) {
      end++;
    }
    long rest = value;
    for (int i = end - 1; i >= first; i--) {
      buffer[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
  }

  /** Leaves room for a number. */
  private void put(byte[] bytes) throws IOException {
    if (bytes.length + MOST_DIGITS > buffer.length - end) {
      flush();
      buffer = bytes.length < buffer.length / 2 ? buffer : new byte[2 * bytes.length];
    }
    if (bytes.length == 1) {
      buffer[end] = bytes[0];
    } else if (bytes.length > 1) {
      System.arraycopy(bytes, 0, buffer, end, bytes.length);
    }
    end += bytes.length;
  }

  private void flush() throws IOException {
    out.write(buffer, 0, end);
    end = 0;
    job.update(start, Double.NaN);
  }

  /** Recovers a phrase's bytes from its ancestors, so the text need not be expanded or kept. */
  private final class PhraseText {
    private final MemoryBudget memory = job.memory().account("the text of the phrases");
    private final Dictionary entries = new Dictionary(memory);
    private final byte[] opening = format.beforeText();
    private final byte[][] firstEscapes = format.escapes(true);
    private final byte[][] escapes = format.escapes(false);
    private byte[] bytes = {};

    void print(Phrases phrase, int number) throws IOException {
      if (number == 1) {
        entries.clear();
      }
      entries.add(phrase.parent(), (byte) phrase.lastByte());
      int length = phrase.length();
      bytes = memory.grow(bytes, length);
      for (int i = length - 1, entry = number - 1; i >= 0; i--) {
        bytes[i] = entries.lastByte(entry);
        entry = entries.parent(entry) - 1;
      }
      put(opening);
      for (int i = 0; i < length; i++) {
        put((i == 0 ? firstEscapes : escapes)[bytes[i] & 0xff]);
      }
    }
  }
}
