package dev.lz78j.io.format.rules;

import dev.lz78j.codec.Slp;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rules that have names and bodies of any length, and come in any order. Resolving them takes
 * linear time and no recursion. Every rule is checked, whether the start uses it or not.
 */
public final class NamedRules {
  /** A generous size for a rule, its name without the characters, and its slots in collections. */
  private static final long RULE_BYTES = 176;

  private static final int UNDEFINED = -2;
  private static final int DEFINED = -3;
  private static final int ON_PATH = -4;

  private static final class Rule {
    final String name;

    /** What stands for the rule in a body. */
    final int item;

    /** Where the rule is defined, and until then where it was first used. */
    long line;

    int start;
    int end;

    /** The first item of the body that is not resolved yet. */
    int next;

    /** Its symbol once it is resolved; until then one of the three states. */
    int symbol = UNDEFINED;

    Rule(String name, int item, long line) {
      this.name = name;
      this.item = item;
      this.line = line;
    }
  }

  private final Input in;
  private final MemoryBudget memory;
  private final Map<String, Rule> byName = new HashMap<>();
  private final List<Rule> byMention = new ArrayList<>();
  private final ArrayDeque<Rule> path = new ArrayDeque<>();

  /** All bodies, one after another: a byte as itself, a rule as the complement of its index. */
  private int[] items = {};

  private int itemCount;
  private int bodyStart;

  /** Starts without rules. */
  public NamedRules(Input in) {
    this.in = in;
    memory = in.memory().account("the grammar");
  }

  /** Returns the exception for a {@code fault} on a {@code line} of the input. */
  public static CorruptInputException corrupt(Input in, long line, String fault) {
    return in.corrupt("line " + line + ": " + fault);
  }

  /** Appends a byte, from 0 to 255, to the next body. */
  public void addByte(int value) throws IOException {
    add(value);
  }

  /** Appends the rule {@code name}, which may be defined later, to the next body. */
  public void addName(String name, long line) throws IOException {
    add(mention(name, line).item);
  }

  /** Makes all that was appended since the last definition the body of {@code name}. */
  public void define(String name, long line) throws IOException {
    Rule rule = mention(name, line);
    if (rule.symbol != UNDEFINED) {
      throw corrupt(in, line, "rule " + name + " is already defined on line " + rule.line);
    }
    rule.symbol = DEFINED;
    rule.line = line;
    rule.start = bodyStart;
    rule.next = bodyStart;
    rule.end = itemCount;
    bodyStart = itemCount;
  }

  /** Returns the grammar of the rule {@code start}, with a warning if it leaves a rule unused. */
  public Slp resolve(String start) throws IOException {
    Rule root = byName.get(start);
    if (root == null) {
      throw corrupt(in, 1, "the start rule " + start + " is missing");
    }
    Rules rules = new Rules(in);
    Sequence body = new Sequence(rules);
    try (memory) {
      resolve(root, body);
      List<Rule> unused = byMention.stream().filter(rule -> rule.symbol == DEFINED).toList();
      for (Rule rule : unused) {
        resolve(rule, body);
      }
      if (!unused.isEmpty()) {
        warnOfUnused(unused.get(0), root);
      }
    } finally {
      byName.clear();
      byMention.clear();
      items = new int[0];
    }
    return rules.build(root.symbol);
  }

  /** Resolves {@code top} and all below it, depth first. */
  private void resolve(Rule top, Sequence body) throws IOException {
    enter(top);
    for (long step = 0; !path.isEmpty(); step++) {
      Interrupts.check(step);
      Rule rule = path.getLast();
      if (rule.next == rule.end) {
        for (int i = rule.start; i < rule.end; i++) {
          body.add(items[i] >= 0 ? items[i] : byMention.get(~items[i]).symbol);
        }
        path.removeLast().symbol = body.finish();
      } else if (items[rule.next++] < 0) {
        enter(byMention.get(~items[rule.next - 1]));
      }
    }
  }

  private void enter(Rule rule) throws CorruptInputException {
    if (rule.symbol == UNDEFINED) {
      throw corrupt(in, rule.line, "rule " + rule.name + " is not defined");
    }
    if (rule.symbol == ON_PATH) {
      Rule user = path.getLast();
      String detour = user == rule ? "" : ", through " + user.name + " on line " + user.line;
      throw corrupt(in, rule.line, "rule " + rule.name + " is in a cycle: it uses itself" + detour);
    }
    if (rule.symbol == DEFINED) {
      rule.symbol = ON_PATH;
      path.addLast(rule);
    }
  }

  private void warnOfUnused(Rule rule, Rule root) {
    String unused = "line " + rule.line + ": rule " + rule.name + " is never used";
    String start = "the start is rule " + root.name + " on line " + root.line;
    in.warn(unused + "; " + start);
  }

  private void add(int item) throws IOException {
    items = memory.grow(items, itemCount + 1L);
    items[itemCount++] = item;
  }

  private Rule mention(String name, long line) throws IOException {
    Rule rule = byName.get(name);
    if (rule == null) {
      memory.reserve(RULE_BYTES + (long) Character.BYTES * name.length());
      rule = new Rule(name, ~byMention.size(), line);
      byName.put(name, rule);
      byMention.add(rule);
    }
    return rule;
  }
}
