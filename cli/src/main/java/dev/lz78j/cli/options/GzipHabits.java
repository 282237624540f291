package dev.lz78j.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads a command line without a command as gzip would, which {@code tar -I} and others rely on.
 */
public final class GzipHabits {
  /** The letters of flags whose value may follow them in the same word. */
  private static final String VALUED = "boST";

  /** The levels, and not storing a name, mean nothing here. */
  private static final String IGNORED = "123456789n";

  private static final Map<String, String> LETTERS =
      Map.of(
          "--decompress",
          "-d",
          "--uncompress",
          "-d",
          "--test",
          "-t",
          "--list",
          "-l",
          "--fast",
          "-1",
          "--best",
          "-9",
          "--no-name",
          "-n",
          "--to-stdout",
          "-c");

  private GzipHabits() {}

  /** Returns the same arguments behind the command that they stand for. */
  public static List<String> withCommand(List<String> args) {
    List<String> rest = new ArrayList<>();
    StringBuilder modes = new StringBuilder();
    int end = args.contains("--") ? args.indexOf("--") : args.size();
    for (String given : args.subList(0, end)) {
      String arg = LETTERS.getOrDefault(given, given);
      if (arg.length() < 2 || arg.charAt(0) != '-' || arg.charAt(1) == '-') {
        rest.add(arg);
      } else {
        splitLetters(arg, modes, rest);
      }
    }
    String command =
        modes.indexOf("l") >= 0
            ? "list"
            : modes.indexOf("t") >= 0
                ? "test"
                : modes.indexOf("d") >= 0 ? "decompress" : "compress";
    if (command.equals("list") || command.equals("test")) {
      rest.removeAll(List.of("-k", "--keep"));
    }
    if (command.equals("test")) {
      rest.removeAll(List.of("-c", "--stdout", "-f", "--force"));
    }
    rest.add(0, command);
    rest.addAll(args.subList(end, args.size()));
    return rest;
  }

  private static void splitLetters(String word, StringBuilder modes, List<String> rest) {
    for (int i = 1; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (VALUED.indexOf(letter) >= 0) {
        rest.add("-" + word.substring(i));
        return;
      } else if (letter == 'd' || letter == 't' || letter == 'l') {
        modes.append(letter);
      } else if (IGNORED.indexOf(letter) < 0) {
        rest.add("-" + letter);
      }
    }
  }
}
