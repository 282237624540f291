package dev.lz78j.codec.trie;

import dev.lz78j.codec.support.MemoryBudget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A text made of chosen phrases, so many of them with one home that one finds no slot. */
final class Crowd {
  /** The table that holds from 641 to 1280 phrases. */
  private static final int SLOTS = 2048;

  private final Random random = new Random(7);
  private final NodeTable table = new NodeTable(SLOTS, new MemoryBudget(1 << 20));
  private final Set<Long> pairs = new LinkedHashSet<>();
  private final List<byte[]> phrases = new ArrayList<>(List.of(new byte[0]));
  private final List<Integer> nodes = new ArrayList<>(List.of(NodeTable.ROOT));

  Crowd(int phrasesBefore) throws IOException {
    addAnyUntil(phrasesBefore);
    // Each node among the first 256 slots has a child whose home is that of the root's last.
    for (int next = 0; !table.isCrowded(); ) {
      int parent = random.nextInt(nodes.size());
      int lastByte = random.nextInt(256);
      if ((NodeTable.home(nodes.get(parent), lastByte) & (SLOTS - 1)) < 256) {
        add(parent, lastByte);
      }
      for (; next < nodes.size() && !table.isCrowded(); next++) {
        if (nodes.get(next) < 256) {
          add(next, 255 - nodes.get(next));
        }
      }
    }
    add(nodes.size() - 1, 'x');
    addAnyUntil(pairs.size() + 500);
  }

  List<Long> pairs() {
    return List.copyOf(pairs);
  }

  /** Returns the phrases by number, from the empty one on. */
  List<byte[]> phrases() {
    return phrases;
  }

  byte[] text() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    phrases.forEach(text::writeBytes);
    return text.toByteArray();
  }

  private void addAnyUntil(int count) {
    while (pairs.size() < count) {
      add(random.nextInt(nodes.size()), random.nextInt(256));
    }
  }

  private void add(int parent, int lastByte) {
    if (pairs.add(256L * parent + lastByte)) {
      byte[] phrase = Arrays.copyOf(phrases.get(parent), phrases.get(parent).length + 1);
      phrase[phrase.length - 1] = (byte) lastByte;
      phrases.add(phrase);
      nodes.add(table.add(nodes.get(parent), (byte) lastByte));
    }
  }
}
