package dev.lz78j.conformance.bench;

import dev.lz78j.conformance.oracle.NaiveContainer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The rivals on one plain text: {@link HashTrie}, and {@code rival.c} where it can be built. */
final class Rivals {
  private final Entrant java;
  private final List<Entrant> entrants = new ArrayList<>();

  Rivals(Contest contest, Input text) throws IOException {
    File file = text.file().toFile();
    java =
        Entrant.printing(
            Contenders.java(HashTrie.class).redirectInput(file),
            contest.output(text.name() + ".rival"));
    entrants.add(java);
    try {
      entrants.add(
          Entrant.printing(
              contest.contenders().cRival().redirectInput(file),
              contest.output(text.name() + ".rival.c")));
    } catch (Unavailable e) {
      System.err.println("rival.c is not run: " + e.getMessage());
    }
  }

  /** Returns the entrants of a race between the rivals and others. */
  List<Entrant> and(Collection<Entrant> others) {
    return Stream.concat(others.stream(), entrants.stream()).toList();
  }

  Timing inJava(Contest.Race race) {
    return race.of(java);
  }

  Timing inC(Contest.Race race) {
    return entrants.size() > 1 ? race.of(entrants.get(1)) : Timing.unfinished("not run");
  }

  Timing faster(Contest.Race race) {
    return inC(race).seconds() < inJava(race).seconds() ? inC(race) : inJava(race);
  }

  /** Checks, after a race, that the rivals found the phrases of a {@code .lz78} file. */
  void check(Path lz78) throws IOException {
    long[] pairs = NaiveContainer.pairs(Files.readAllBytes(lz78));
    String ours = HashTrie.summarize(pairs, HashTrie.DICTIONARY_LIMIT);
    String theirs = Files.readString(java.output());
    Checks.require(ours.equals(theirs), lz78 + " has " + ours + ", the rival " + theirs);
    // The rival in C only counts, and never restarts its dictionary.
    if (entrants.size() > 1 && pairs.length <= HashTrie.DICTIONARY_LIMIT) {
      long count = Long.parseLong(Files.readString(entrants.get(1).output()).strip());
      Checks.require(count == pairs.length, lz78 + " has " + ours + ", rival.c " + count);
    }
  }
}
