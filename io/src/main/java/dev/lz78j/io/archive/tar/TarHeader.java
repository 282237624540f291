package dev.lz78j.io.archive.tar;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.Owner;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.format.Input;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * All that a tar says of one entry: its header record, and the pax records that overrule it. A
 * field that an entry of its type has no use for is never parsed, so it may hold anything.
 */
final class TarHeader {
  /** The keys that stand for a field, or that are not true of the entry once it is rewritten. */
  private static final Set<String> NOT_PASSED_ON =
      Set.of(
          "path",
          "linkpath",
          "size",
          "uid",
          "gid",
          "uname",
          "gname",
          "mtime",
          "atime",
          "ctime",
          "hdrcharset",
          "SCHILY.devmajor",
          "SCHILY.devminor",
          "SCHILY.realsize",
          "SUN.holesdata");

  final TarRecord record;

  /** The pax records, of which the last with a key counts. */
  final List<Map.Entry<String, String>> records;

  private final Map<String, String> values = new HashMap<>();
  private final Input in;

  TarHeader(TarRecord record, List<Map.Entry<String, String>> records, Input in) {
    this.record = record;
    this.records = records;
    this.in = in;
    records.forEach(pax -> values.put(pax.getKey(), pax.getValue()));
  }

  /** Returns the value of a pax record. An empty one takes back those before it. */
  @Nullable String pax(String key) {
    String value = values.get(key);
    return value == null || value.isEmpty() ? null : value;
  }

  /** Returns the name, without a leading slash. */
  String name() {
    String name = pax("GNU.sparse.name");
    name = name != null ? name : pax("path");
    if (name == null) {
      String prefix = record.isUstar() ? record.text(TarField.PREFIX) : "";
      name = (prefix.isEmpty() ? "" : prefix + "/") + record.text(TarField.NAME);
    }
    name = Names.beforeNul(name);
    int start = 0;
    while (name.startsWith("/", start)) {
      start++;
    }
    return start > 0 && start == name.length() ? "./" : name.substring(start);
  }

  String target() {
    return text("linkpath", TarField.TARGET);
  }

  /** Returns the number of bytes that are said to follow the header. */
  long size() throws CorruptInputException {
    String value = pax("size");
    long size =
        value != null ? PaxRecords.parseNumber(value, in) : record.number(TarField.SIZE).orElse(-1);
    if (size < 0) {
      throw in.corrupt("the size in a header is malformed");
    }
    return size;
  }

  Attributes attributes() throws CorruptInputException {
    boolean hasNames = record.isUstar() || record.isGnu();
    boolean isDevice = record.type() == '3' || record.type() == '4';
    Owner owner =
        new Owner(
            number("uid", TarField.USER_ID),
            number("gid", TarField.GROUP_ID),
            hasNames ? text("uname", TarField.USER) : "",
            hasNames ? text("gname", TarField.GROUP) : "");
    return new Attributes(
        (int) record.number(TarField.MODE).orElse(0644) & Attributes.PERMISSION_BITS,
        time("mtime", TarField.MODIFIED),
        hasAccessTime() ? time("atime", TarField.GNU_ACCESSED) : null,
        owner,
        isDevice ? (int) number("SCHILY.devmajor", TarField.DEVICE_MAJOR) : 0,
        isDevice ? (int) number("SCHILY.devminor", TarField.DEVICE_MINOR) : 0,
        extended());
  }

  private boolean hasAccessTime() {
    return pax("atime") != null
        || (record.isGnu() && record.number(TarField.GNU_ACCESSED).orElse(0) > 0);
  }

  private Map<String, String> extended() {
    Map<String, String> extended = new TreeMap<>(values);
    extended.keySet().removeIf(key -> NOT_PASSED_ON.contains(key) || key.startsWith("GNU."));
    return extended;
  }

  private String text(String key, TarField field) {
    String value = pax(key);
    return value != null ? Names.beforeNul(value) : record.text(field);
  }

  /** A negative number in a field was an unsigned int to its writer. */
  private long number(String key, TarField field) throws CorruptInputException {
    String value = pax(key);
    long number =
        value != null ? PaxRecords.parseNumber(value, in) : record.number(field).orElse(0);
    return number < 0 ? Integer.toUnsignedLong((int) number) : number;
  }

  private FileTime time(String key, TarField field) throws CorruptInputException {
    String value = pax(key);
    return value != null
        ? PaxRecords.parseTime(value, in)
        : FileTime.from(record.number(field).orElse(0), TimeUnit.SECONDS);
  }
}
