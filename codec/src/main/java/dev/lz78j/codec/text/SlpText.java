package dev.lz78j.codec.text;

import dev.lz78j.codec.Slp;
import java.util.Arrays;

/** Expands a grammar. A read fills its range unless the text ends; a skip costs O(height). */
public final class SlpText implements TextSource {
  private static final int REMEMBERED = 1 << 12;

  private final Slp grammar;

  /** The symbols that derive the rest of the text, the next one on top. */
  private int[] stack = new int[64];

  private int top;

  /** Where recent rules were expanded during the current read, so that a repeat is one copy. */
  private final int[] recentSymbols;

  private final int[] recentOffsets;

  /** Starts at the first byte. */
  public SlpText(Slp grammar) {
    this.grammar = grammar;
    int slots = Math.min(REMEMBERED, Integer.highestOneBit(2 * grammar.ruleCount() + 1));
    recentSymbols = new int[slots];
    recentOffsets = new int[slots];
    if (grammar.root() != Slp.EMPTY) {
      stack[top++] = grammar.root();
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) {
    if (top == 0) {
      return -1;
    }
    Arrays.fill(recentSymbols, 0);
    int end = offset + length;
    int at = offset;
    while (at < end && top > 0) {
      int symbol = stack[--top];
      if (symbol < Slp.FIRST_RULE) {
        target[at++] = (byte) symbol;
        continue;
      }
      int slot = symbol & (recentSymbols.length - 1);
      if (recentSymbols[slot] == symbol && grammar.length(symbol) <= end - at) {
        int size = (int) grammar.length(symbol);
        System.arraycopy(target, recentOffsets[slot], target, at, size);
        at += size;
      } else {
        recentSymbols[slot] = symbol;
        recentOffsets[slot] = at;
        pushChildren(symbol);
      }
    }
    return at - offset;
  }

  @Override
  public long skip(long count) {
    long left = count;
    while (left > 0 && top > 0) {
      int symbol = stack[--top];
      if (grammar.length(symbol) <= left) {
        left -= grammar.length(symbol);
      } else {
        pushChildren(symbol);
      }
    }
    return count - left;
  }

  private void pushChildren(int symbol) {
    if (top + 2 > stack.length) {
      stack = Arrays.copyOf(stack, 2 * stack.length);
    }
    stack[top++] = grammar.right(symbol);
    stack[top++] = grammar.left(symbol);
  }
}
