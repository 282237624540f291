package dev.lz78j.codec.scan;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.PhraseBatch;

/**
 * Many phrases in a row from a {@link ByteTrie}. A walk needs no labels, so those are looked up
 * afterwards, all at once. If one shows that its phrase goes on along a twig, the rest of the round
 * is taken back.
 */
final class Round {
  private static final int MAX_PHRASES = 256;

  private final Twigs twigs;

  // Each phrase's node, its end in the text, and its parent: first the node, then its number.
  private final int[] nodes = new int[MAX_PHRASES];
  private final int[] ends = new int[MAX_PHRASES];
  private final int[] parents = new int[MAX_PHRASES];
  private final int[] parentLabels = new int[MAX_PHRASES];

  /** It doubles while no twig is met, so little more is taken back than was kept. */
  private int length = MAX_PHRASES;

  Round(Twigs twigs) {
    this.twigs = twigs;
  }

  /**
   * Adds whole phrases of {@code text[from, to)} to the trie and to {@code out}, and returns where
   * the text goes on.
   *
   * @param first the number of the first phrase
   * @param wanted the most phrases to find
   */
  int scan(ByteTrie trie, byte[] text, int from, int to, int first, int wanted, PhraseBatch out)
      throws LimitExceededException {
    int most = Math.min(Math.min(wanted, length), Math.min(trie.room(), out.room()));
    int walked = walk(trie.table(), text, from, to, most);
    trie.number(nodes, walked, first);
    trie.lookUp(parents, walked, parentLabels);
    int kept = confirm(trie, text, from, walked, out);
    for (int i = kept; i < walked; i++) {
      trie.table().remove(nodes[i]);
    }
    length = kept < walked ? 1 : Math.min(MAX_PHRASES, 2 * length);
    int end = kept == 0 ? from : ends[kept - 1];
    trie.countWalks(kept, end - from);
    return end;
  }

  private int walk(NodeTable table, byte[] text, int from, int to, int wanted) {
    int at = from;
    for (int i = 0; i < wanted; i++) {
      at = table.descend(text, at, to);
      if (at == to) {
        table.moveTo(NodeTable.ROOT);
        return i;
      }
      parents[i] = table.finger();
      nodes[i] = table.addLacking();
      ends[i] = ++at;
      if (table.isCrowded()) {
        return i + 1;
      }
    }
    return wanted;
  }

  private int confirm(ByteTrie trie, byte[] text, int from, int count, PhraseBatch out)
      throws LimitExceededException {
    int start = from;
    for (int i = 0; i < count; i++) {
      byte lastByte = text[ends[i] - 1];
      if (twigs.goesOn(parentLabels[i], ends[i] - 1 - start, lastByte)) {
        return i;
      }
      trie.dictionary.add(parents[i], lastByte);
      out.add(twigs.phraseOf(parentLabels[i]), lastByte, ends[i] - start);
      start = ends[i];
    }
    return count;
  }
}
