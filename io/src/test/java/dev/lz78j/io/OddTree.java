package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes a shell script that makes a random tree from the bytes of a file named {@code pool}. The
 * shell can make names of any bytes, whatever the locale of the JVM is.
 */
final class OddTree {
  /** What a format can hold. Each level includes those before it. */
  enum Level {
    /** Paths of under 100 bytes, in ASCII. */
    SHORT,

    /** Long paths, and UTF-8. */
    LONG,

    /** Pipes, and times that need more than eleven octal digits. */
    SPECIAL,

    /** Names that are not UTF-8. */
    BYTES
  }

  private static final String[] ASCII = {"a", "b c", "-", "=", "%", "\\047", "*", ".x"};
  private static final String[] UTF_8 = {"\\303\\251", "\\346\\227\\245", "\\n", "n".repeat(47)};
  private static final String[] OTHER = {"\\351", "\\350", "\\377", "\\303"};
  private static final int[] SIZES = {0, 1, 511, 512, 513, 1024, 9000};
  private static final int ENTRIES = 24;

  private final Random random;
  private final Level level;
  private final StringBuilder script = new StringBuilder("mkdir tree\n");
  private final List<String> directories = new ArrayList<>(List.of("tree"));
  private final List<String> files = new ArrayList<>();

  private OddTree(long seed, Level level) {
    random = new Random(seed);
    this.level = level;
  }

  static String script(long seed, Level level) {
    OddTree tree = new OddTree(seed, level);
    for (int i = 0; i < ENTRIES; i++) {
      tree.add(i);
    }
    return tree.script.toString();
  }

  private void add(int index) {
    String path = pick(directories) + "/" + name() + index;
    line("f=" + quote(path));
    switch (index % 8) {
      case 1, 5 -> addDirectory(path);
      case 2 -> addSparseFile(path);
      case 3 -> line("ln %s \"$f\"".formatted(quote(pick(files))));
      case 4 -> line("ln -s %s \"$f\"".formatted(quote("../" + name() + "/" + name())));
      case 6 -> line(has(Level.SPECIAL) ? "mkfifo \"$f\"" : ": > \"$f\"");
      default -> addFile(path);
    }
  }

  private void addDirectory(String path) {
    line("mkdir \"$f\"");
    if (has(Level.LONG) || path.length() < 40) {
      directories.add(path);
    }
  }

  private void addFile(String path) {
    line("head -c %s pool > \"$f\"".formatted(SIZES[random.nextInt(SIZES.length)]));
    line("chmod %o \"$f\"".formatted(0600 | random.nextInt(0200)));
    long time = random.nextInt(1 << 30) * (has(Level.SPECIAL) ? random.nextLong(-1, 12) : 1);
    line("touch -d @%s \"$f\"".formatted(time));
    files.add(path);
  }

  private void addSparseFile(String path) {
    int block = 0;
    for (int regions = random.nextInt(30); regions > 0; regions--, block += 2) {
      block += random.nextInt(2);
      line(
          "dd if=pool of=\"$f\" bs=4096 count=1 skip=%s seek=%s status=none"
              .formatted(block % 5, block));
    }
    line("truncate -s +%s \"$f\"".formatted(random.nextInt(3) * 5000));
    files.add(path);
  }

  /** Returns a name in the notation of printf. */
  private String name() {
    StringBuilder name = new StringBuilder("_");
    for (int parts = 1 + random.nextInt(4); parts > 0; parts--) {
      int set = random.nextInt(has(Level.BYTES) ? 3 : has(Level.LONG) ? 2 : 1);
      name.append(pick(List.of(set == 0 ? ASCII : set == 1 ? UTF_8 : OTHER)));
    }
    return name.append('_').toString();
  }

  private boolean has(Level needed) {
    return level.compareTo(needed) >= 0;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void line(String command) {
    script.append(command).append('\n');
  }

  private static String quote(String name) {
    return "\"$(printf '" + name.replace("%", "%%") + "')\"";
  }
}
