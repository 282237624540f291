package dev.lz78j.io.archive;

import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an archive says about one of its members. The name is only ever a label, never a path. It
 * holds no NUL, and its bytes need not be UTF-8: see {@link Names}.
 *
 * @param target what a link points to, and otherwise empty
 */
public record Entry(String name, FileKind kind, String target, Attributes attributes) {
  /** The kinds of entry, with their type flag in tar and their type bits in a Unix mode. */
  public enum FileKind {
    FILE('0', 0100000),
    HARD_LINK('1', 0100000),
    SYMBOLIC_LINK('2', 0120000),
    CHARACTER_DEVICE('3', 0020000),
    BLOCK_DEVICE('4', 0060000),
    DIRECTORY('5', 0040000),
    FIFO('6', 0010000);

    public final char flag;
    public final int typeBits;

    FileKind(char flag, int typeBits) {
      this.flag = flag;
      this.typeBits = typeBits;
    }
  }

  /** The user and the group, by number and by name. A name may be empty. */
  public record Owner(long userId, long groupId, String user, String group) {}

  /**
   * All that repacking passes on unchanged.
   *
   * @param permissions the low 12 bits of the Unix mode
   * @param extended the pax records that no other field stands for, such as extended attributes
   */
  public record Attributes(
      int permissions,
      FileTime modified,
      @Nullable FileTime accessed,
      @Nullable Owner owner,
      int deviceMajor,
      int deviceMinor,
      Map<String, String> extended) {
    public static final int PERMISSION_BITS = 07777;

    /** The pax record that stands for a zip entry's comment. */
    public static final String COMMENT = "comment";
  }

  /** Returns this entry under another name and with another target. */
  public Entry renamed(String name, String target) {
    return new Entry(name, kind, target, attributes);
  }
}
