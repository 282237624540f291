package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.terminal.Escapes;
import dev.lz78j.cli.terminal.Fields;
import dev.lz78j.io.Member;
import dev.lz78j.io.MemberCursor;
import dev.lz78j.io.UnrecognizedFormatException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code lz78 list}. */
final class ListCommand extends PrintingCommand {
  private static final int[] WIDTHS = {8, 14, 16, 7, 14};

  private final Flag json = syntax.flag("--json", "Print one JSON object for each input.");
  private String heading = row("Name", "Members", "Compressed", "Uncompressed", "Ratio", "Phrases");

  ListCommand() {
    super(
        "Show the members, sizes and phrases of .lz78 files, without decoding.",
        """
        lz78 list corpus.lz78                one line a file
        lz78 list -v corpus.lz78             and one a member
        lz78 list --json -r data             print one JSON object a line
        """,
        /* streams= */ false);
    ignore("--from", "--engine", "--dictionary", "--no-verify", "--max-rules");
  }

  @Override
  boolean print(Context context, List<NamedInput> inputs, Output out) throws IOException {
    List<NamedInput> listed = new ArrayList<>();
    for (NamedInput input : inputs) {
      if (input.isFound() && !input.looksLikeLz78()) {
        context.messages().note(input.name() + ": skipped: not .lz78");
      } else {
        listed.add(input);
      }
    }
    return new Batch(context, listed, attempt -> list(attempt, context.messages().isVerbose()))
        .runInParallel(
            attempt -> {
              context
                  .messages()
                  .printElsewhere(out, (json.isSet() ? "" : heading) + attempt.result());
              heading = "";
            });
  }

  private void list(Attempt attempt, boolean showsMembers) throws IOException {
    StringBuilder rows = new StringBuilder();
    long count = 0;
    Member all = new Member(0, 0, 0, 0, 0);
    try (MemberCursor members = MemberCursor.open(attempt.source(), attempt.options)) {
      for (Member next = members.next(); next != null; next = members.next()) {
        count++;
        long length = next.textOffset() + next.length();
        all = new Member(0, next.offset() + next.size(), 0, length, all.phrases() + next.phrases());
        if (showsMembers && !json.isSet()) {
          String place = " at " + next.offset() + ", text at " + next.textOffset();
          rows.append(row("  member " + count + place, 1, next));
        }
      }
    } catch (UnrecognizedFormatException e) {
      throw new IOException(e.getMessage() + "; 'lz78 stats' describes other formats", e);
    }
    String name = attempt.input.operand();
    attempt.setResult(
        json.isSet() ? toJson(name, count, all) : row(Escapes.line(name), count, all) + rows);
  }

  private static String toJson(String name, long members, Member all) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("file", name);
    fields.put("members", members);
    fields.put("size", all.size());
    fields.put("length", all.length());
    fields.put("ratio", all.length() == 0 ? null : ratio(all));
    fields.put("phrases", all.phrases());
    return Escapes.json(fields) + "\n";
  }

  private static String row(String name, long members, Member sum) {
    return row(
        name,
        members,
        sum.size(),
        sum.length(),
        sum.length() == 0 ? "-" : ratio(sum),
        sum.phrases());
  }

  private static String row(String name, Object... cells) {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      row.append(Fields.aligned(cells[i], WIDTHS[i]));
    }
    return row + "  " + name + "\n";
  }

  private static BigDecimal ratio(Member sum) {
    return BigDecimal.valueOf(sum.size())
        .divide(BigDecimal.valueOf(sum.length()), 3, RoundingMode.HALF_UP);
  }
}
