package dev.lz78j.io.format.repair;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells the two files of a RePair grammar from others whose names end in the same way. */
public final class RePairFiles {
  /** The letters that end the names. Each is next to its partner, rules first. */
  private static final String ENDINGS = "RCrc";

  private static final int SAMPLE_SIZE = 4096;

  private RePairFiles() {}

  /** Returns {@code NAME.C} for {@code NAME.R} and the reverse, in either case, or else null. */
  public static @Nullable Path partnerOf(Path file) {
    int ending = endingOf(file);
    if (ending < 0) {
      return null;
    }
    String name = String.valueOf(file.getFileName());
    return file.resolveSibling(name.substring(0, name.length() - 1) + ENDINGS.charAt(ending ^ 1));
  }

  /** Returns whether {@code file}, which has a partner, is the one with the rules. */
  static boolean holdsRules(Path file) {
    return endingOf(file) % 2 == 0;
  }

  /**
   * Returns whether {@code file} only has the name of half a grammar, as a script in R or a program
   * in C has. A grammar with one damaged half does not pass for that: neither half may be binary.
   */
  public static boolean isSourceCode(Path file) {
    Path partner = partnerOf(file);
    return partner != null && isText(file) && (!Files.isRegularFile(partner) || isText(partner));
  }

  /** RePair's 32-bit numbers are full of zero bytes. Of texts, only UTF-16 has any. */
  private static boolean isText(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(SAMPLE_SIZE), ISO_8859_1);
      boolean hasMark = start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff");
      return !start.contains(hasMark ? "\0\0" : "\0");
    } catch (IOException e) {
      return false; // Reading it as a grammar will report the failure.
    }
  }

  private static int endingOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int last = name.length() - 1;
    return name.startsWith(".", last - 1) ? ENDINGS.indexOf(name.charAt(last)) : -1;
  }
}
