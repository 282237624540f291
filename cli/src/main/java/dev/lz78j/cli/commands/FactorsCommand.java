package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.codec.Phrases;
import dev.lz78j.io.Transcoder;
import java.io.IOException;
import java.util.List;

/** {@code lz78 factors}. */
final class FactorsCommand extends PrintingCommand {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int LONGEST_LINE = "2147483647\t255\n".length();

  @Override
  String purpose() {
    return "List the LZ78 phrases, one a line: parent, tab, byte.";
  }

  @Override
  String examples() {
    return """
        lz78 factors corpus.R | head         show the first ten phrases
        printf abab | lz78 factors           factorize plain bytes
        """;
  }

  @Override
  boolean streams() {
    return true;
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    return new Batch(context, inputs, attempt -> list(attempt, out)).runInOrder();
  }

  private static void list(Attempt attempt, Output out) throws IOException {
    try (Phrases phrases = Transcoder.phrases(attempt.source(), attempt.options)) {
      byte[] buffer = new byte[BUFFER_SIZE];
      int end = 0;
      long count = 0;
      long length = 0;
      while (phrases.next()) {
        end = putDecimal(phrases.parent(), buffer, end);
        buffer[end++] = '\t';
        end = putDecimal(phrases.lastByte(), buffer, end);
        buffer[end++] = '\n';
        count++;
        length += phrases.length();
        if (end > BUFFER_SIZE - LONGEST_LINE) {
          out.write(buffer, 0, end);
          end = 0;
          attempt.options.progressListener().update(length, Double.NaN);
        }
      }
      out.write(buffer, 0, end);
      attempt.detail(count + " phrases for a text of " + length + " bytes");
    }
  }

  /** Puts the digits of {@code value} at {@code start}, and returns where they end. */
  private static int putDecimal(int value, byte[] buffer, int start) {
    int end = start + 1;
    for (long bound = 10; bound <= value; bound *= 10) {
      end++;
    }
    int rest = value;
    for (int i = end - 1; i >= start; i--) {
      buffer[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return end;
  }
}
