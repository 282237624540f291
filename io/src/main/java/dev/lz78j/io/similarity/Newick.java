package dev.lz78j.io.similarity;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes a dendrogram in Newick format. The path between two leaves is as long as their merge. */
public final class Newick {
  /** Outside quotes an underscore stands for a space, and a number may be taken for one. */
  private static final Pattern BARE = Pattern.compile("(?![\\d./eE+-]+$)[A-Za-z\\d./+-]+");

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

  private Newick() {}

  /** Returns the tree as one line, without recursion: it can be as deep as it has leaves. */
  public static String of(Dendrogram tree, List<String> names) {
    StringBuilder line = new StringBuilder();
    int leaves = names.size();
    // The nodes that are yet to be written, and the text between them.
    Deque<Object> ahead = new ArrayDeque<>(leaves == 0 ? List.of() : List.of(2 * leaves - 2));
    while (!ahead.isEmpty()) {
      Object next = ahead.pop();
      if (!(next instanceof Integer node)) {
        line.append(next);
      } else if (node < leaves) {
        line.append(label(names.get(node)));
      } else {
        Dendrogram.Merge merge = tree.merges.get(node - leaves);
        line.append('(');
        ahead.push(branch(merge.height() - tree.height(merge.right())) + ")");
        ahead.push(merge.right());
        ahead.push(branch(merge.height() - tree.height(merge.left())) + ",");
        ahead.push(merge.left());
      }
    }
    return line.append(';').toString();
  }

  private static String branch(double rise) {
    return String.format(Locale.ROOT, ":%.8f", Math.max(0, rise / 2));
  }

  private static String label(String name) {
    String visible =
        INVISIBLE
            .matcher(name)
            .replaceAll(each -> String.format("\\\\u%04x", each.group().codePointAt(0)));
    return BARE.matcher(name).matches() ? name : "'" + visible.replace("'", "''") + "'";
  }
}
