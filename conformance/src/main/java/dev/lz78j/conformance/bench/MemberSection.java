package dev.lz78j.conformance.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Members of 4 MiB: writing them in parallel and hopping over them, and stored phrases. */
final class MemberSection implements Section {
  private static final long SIZE = 4 << 20;
  private static final int LAST = 1000;

  private final Duels duels = new Duels("Members of 4 MiB");
  private final Input text;
  private final Input history;

  MemberSection(Inputs inputs) {
    text = inputs.jdk(400);
    history = inputs.suffixes("zst");
  }

  @Override
  public Table measure(Contest contest) throws IOException {
    duels.table.unlessUnavailable("`.Z`", () -> writeZ(contest));
    duels.table.unlessUnavailable("`.lz78`", () -> hop(contest, write(contest)));
    duels.table.unlessUnavailable(history.label(), () -> stats(contest));
    return duels.table;
  }

  private Entrant writing(Contest contest, String name, String to, int threads) throws IOException {
    return contest
        .lz78()
        .writing(text, contest.output(name), "--member-size=" + SIZE, "--to=" + to, "-T" + threads);
  }

  private void writeZ(Contest contest) throws IOException {
    Entrant ours = writing(contest, "members.Z", "Z", 2);
    Entrant theirs =
        Entrant.printing(
            Tools.command("compress", "-c", text.file()), contest.output("ncompress.Z"));
    duels.faster(
        contest, "Writing `.Z` of " + text.label() + ", `-T 2`", ours, "ncompress", theirs, 2);
    Checks.sameText(text, Tools.command("gzip", "-dc", ours.output()));
    Checks.sameText(text, Tools.command("compress", "-dc", ours.output()));
  }

  private Path write(Contest contest) throws IOException {
    Entrant two = writing(contest, "two.lz78", "lz78", 2);
    Entrant one = writing(contest, "one.lz78", "lz78", 1);
    duels.faster(contest, "Writing its `.lz78`, `-T 2`", two, "`-T 1`", one, 1.3);
    Checks.sameBytes(one.output(), two.output());
    Checks.sameText(text, contest.contenders().release().command("decompress", "-c", two.output()));
    return two.output();
  }

  private void hop(Contest contest, Path members) throws IOException {
    long length = Files.size(text.file());
    long first = Math.min(length, SIZE);
    Path single = contest.output("single.lz78");
    contest.run(
        new Entrant(contest.lz78().command("compress", "-o", single), single)
            .fedBy(Tools.command("head", "-c", first, text.file())));
    Entrant last = contest.printing("last", "extract", "--offset", length - LAST, members);
    String peer = "a file of one member";
    duels.within(
        contest,
        "`extract` of its last KB",
        last,
        peer,
        contest.printing("last-single", "extract", "--offset", first - LAST, single),
        1.5);
    Checks.sameBytes(
        contest.run(
            Entrant.printing(
                Tools.command("tail", "-c", LAST, text.file()), contest.output("tail"))),
        last.output());
    duels.within(
        contest,
        "`list`",
        contest.printing("list", "list", members),
        peer,
        contest.printing("list-single", "list", single),
        1.5);
  }

  private void stats(Contest contest) throws IOException {
    Path file = contest.run(contest.writing(history));
    duels.within(
        contest,
        "`stats` of `suffixes` as one member",
        contest.printing("stats", "stats", file),
        "`test`",
        contest.printing("test", "test", file),
        3);
  }
}
