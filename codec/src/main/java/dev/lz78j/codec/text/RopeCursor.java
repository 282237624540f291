package dev.lz78j.codec.text;

/**
 * Reads a rope at positions that never decrease. It keeps its path from the root, so a move costs
 * O(height) at worst, and nothing inside a leaf.
 */
public final class RopeCursor {
  /** The subtrees to the right of the current leaf, the nearest on top. */
  private final Rope[] ahead;

  private final Rope rope;
  private int top;
  private long runEnd;

  /** Turns a position in the current leaf into its element. */
  private long shift;

  /** Starts before the first element. */
  public RopeCursor(Rope rope) {
    ahead = new Rope[rope.height + 1];
    this.rope = rope;
    rewind();
  }

  /** Goes back to before the first element. */
  public void rewind() {
    ahead[0] = rope;
    top = 1;
    runEnd = 0;
  }

  /** Moves to {@code position}, and returns the element there. */
  public int moveTo(long position) {
    if (position >= runEnd) {
      findRun(position);
    }
    return (int) (position + shift);
  }

  /** Returns the position at which the current run of consecutive elements ends. */
  public long runEnd() {
    return runEnd;
  }

  private void findRun(long position) {
    long start = runEnd;
    Rope node = ahead[--top];
    while (position - start >= node.length) {
      start += node.length;
      node = ahead[--top];
    }
    while (node instanceof Rope.Pair pair) {
      if (position - start < pair.left.length) {
        ahead[top++] = pair.right;
        node = pair.left;
      } else {
        start += pair.left.length;
        node = pair.right;
      }
    }
    runEnd = start + node.length;
    shift = ((Rope.Run) node).first - start;
  }
}
