package dev.lz78j.io.format.slp;

import dev.lz78j.codec.Slp;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.Gap;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.MagicFormat;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.rules.Rules;
import dev.lz78j.io.format.rules.Sequence;
import java.io.IOException;

/**
 * Our binary format for grammars, which {@code docs/slp-format.md} specifies. A member is:
 *
 * <pre>
 * magic 5 | version 1 | rule count 4 | text length 8 | tree size 8 | tree | CRC-32 4
 * </pre>
 *
 * <p>The tree is the derivation tree in postorder, cut off wherever a rule occurs again. That names
 * n + 1 symbols for n rules, half as many as a list of pairs does.
 */
public final class SlpFormat extends MagicFormat {
  static final int[] MAGIC = {0x89, 'S', 'L', 'P', 0x1a};
  static final int VERSION = 1;
  static final int HEADER_BYTES = 26;

  /** The bit that begins a leaf. A symbol follows it. */
  static final int LEAF = 0;

  /** The bit that joins the last two subtrees in a new rule. */
  static final int JOIN = 1;

  public SlpFormat() {
    super(MAGIC);
  }

  /** Returns the bits of a symbol at a point where {@code rules} rules are defined. */
  static int symbolWidth(int rules) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Slp.FIRST_RULE + rules - 1);
  }

  @Override
  public Content open(Input in) throws IOException {
    Slp member = new MemberReader(in).read();
    long length = member.length();
    long end = in.offset();
    if (!Members.hasAnother(in, this, length > 0)) {
      return new Content.Grammar(member);
    }
    Rules rules = new Rules(in);
    Sequence members = new Sequence(rules);
    members.add(move(member, rules, in));
    Gap first = null;
    do {
      Gap gap = Gap.check(in, end, length);
      first = first == null ? gap : first;
      member = new MemberReader(in).read();
      length += member.length();
      end = in.offset();
      members.add(move(member, rules, in));
    } while (Members.hasAnother(in, this, length != 0));
    return new Content.Grammar(rules.build(members.finish()), first);
  }

  private static int move(Slp member, Rules rules, Input in) throws IOException {
    int root = rules.include(member);
    in.memory().release(Rules.footprint(member));
    return root;
  }
}
