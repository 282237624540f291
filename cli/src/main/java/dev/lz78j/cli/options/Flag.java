package dev.lz78j.cli.options;

import dev.lz78j.cli.terminal.Sizes;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * A flag as the command line gave it. Each reader takes the value to return if it was not given,
 * and throws {@link UsageException} for a value of the wrong kind.
 */
public final class Flag {
  private final Syntax syntax;
  private final String name;

  Flag(Syntax syntax, String name) {
    this.syntax = syntax;
    this.name = name;
  }

  public boolean isSet() {
    Object value = syntax.valueOf(name);
    return value != null && !value.equals(false);
  }

  public String text(String otherwise) {
    return syntax.valueOf(name) instanceof String text ? text : otherwise;
  }

  public long size(long otherwise) {
    return isSet() ? number(Long.MAX_VALUE, "2^63") : otherwise;
  }

  public int count(int otherwise) {
    return isSet() ? (int) number(Integer.MAX_VALUE, "2^31") : otherwise;
  }

  /** Returns the constant that the value names, in any case. */
  public <E extends Enum<E>> E choice(E otherwise) {
    StringJoiner names = new StringJoiner(", ");
    for (E constant : otherwise.getDeclaringClass().getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(text(otherwise.name()))) {
        return constant;
      }
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    throw refuse("one of " + names);
  }

  /** Returns the exception for a value that is not what was {@code expected}. */
  public UsageException refuse(String expected) {
    return new UsageException(name + " takes " + expected + ", not '" + text("") + "'");
  }

  private long number(long max, String bound) {
    long value = Sizes.parse(text(""));
    if (value < 0 || value > max) {
      throw refuse("a number like 12, 64M or 2^30 that is less than " + bound);
    }
    return value;
  }
}
