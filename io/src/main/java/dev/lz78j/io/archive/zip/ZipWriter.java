package dev.lz78j.io.archive.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.FileKind;
import dev.lz78j.io.archive.Entry.Owner;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.compress.archivers.ArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.X7875_NewUnix;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * Writes a zip of stored entries, with zip64 where it is needed. A zip has no hard links, so each
 * becomes a copy. For that, the files are also kept in a spool while links may follow.
 */
public final class ZipWriter implements ArchiveWriter {
  private static final int MAX_FIELD = 0xffff;

  /** What is kept of an entry until the central directory is written, apart from its strings. */
  private static final int MEMORY_PER_ENTRY = 1 << 10;

  /** An entry that a hard link may be to, and where its bytes are kept. */
  private record Original(Entry entry, long start, long end) {}

  /** Not declared as the subclass, whose methods have other signatures in older releases. */
  private final ArchiveOutputStream<ZipArchiveEntry> zip;

  private final Job job;
  private final boolean expectsHardLinks;
  private final Spool kept = new Spool();

  /** By their canonical names. */
  private final Map<String, Original> originals = new HashMap<>();

  /** From a name in the zip to the one that it stands for. */
  private final Map<String, String> names = new HashMap<>();

  /** Writes to {@code out} with the options and the memory of {@code job}. */
  public ZipWriter(OutputStream out, Job job, boolean expectsHardLinks) {
    this.expectsHardLinks = expectsHardLinks;
    zip = new ZipArchiveOutputStream(out);
    this.job = job;
  }

  @Override
  public void add(Entry entry, Spool body) throws IOException {
    Original original = new Original(entry, kept.size(), kept.size() + body.size());
    if (entry.kind() == FileKind.HARD_LINK) {
      original = originals.get(Names.canonical(entry.target()));
      if (original == null) {
        throw unsupported("a hard link to " + entry.target() + ", which is no earlier file");
      }
      Entry first = original.entry();
      Entry copy =
          first.kind() == FileKind.FILE ? entry : first.renamed(entry.name(), first.target());
      put(copy, kept, original.start(), original.end());
    } else {
      put(entry, body, 0, body.size());
    }
    if (expectsHardLinks && entry.kind() != FileKind.DIRECTORY) {
      body.contents().transferTo(kept);
      originals.put(Names.canonical(entry.name()), original);
    }
  }

  @Override
  public String storedName(String name) {
    return Names.toUnicode(name);
  }

  @Override
  public void finish() throws IOException {
    zip.finish();
  }

  @Override
  public void close() throws IOException {
    kept.close();
  }

  private void put(Entry entry, Spool bytes, long start, long end) throws IOException {
    if (entry.kind() == FileKind.CHARACTER_DEVICE || entry.kind() == FileKind.BLOCK_DEVICE) {
      job.warn(entry.name() + ": a zip cannot hold the numbers of a device");
    }
    String comment =
        Names.toUnicode(entry.attributes().extended().getOrDefault(Attributes.COMMENT, ""));
    String name = unicodeName(entry);
    if (entry.kind() == FileKind.DIRECTORY && !name.endsWith("/")) {
      name += "/";
    }
    if (name.getBytes(UTF_8).length > MAX_FIELD || comment.getBytes(UTF_8).length > MAX_FIELD) {
      throw unsupported("a name or comment of more than " + MAX_FIELD + " bytes");
    }
    byte[] target =
        entry.kind() == FileKind.SYMBOLIC_LINK
            ? Names.toUnicode(entry.target()).getBytes(UTF_8)
            : new byte[0];
    CRC32 crc = new CRC32();
    crc.update(target);
    bytes.stream(start, end)
        .transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
    job.memory().reserve(MEMORY_PER_ENTRY + 6L * (name.length() + comment.length()));
    try {
      NewEntry header = new NewEntry(name, entry.kind(), entry.attributes());
      header.setComment(comment);
      header.setSize(target.length + end - start);
      header.setCrc(crc.getValue());
      zip.putArchiveEntry(header);
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      throw unsupported("a number out of range");
    }
    zip.write(target);
    bytes.stream(start, end).transferTo(zip);
    zip.closeArchiveEntry();
  }

  /** The zip's names are UTF-8. Two that differ only in their encoding cannot both be in it. */
  private String unicodeName(Entry entry) throws FileAlreadyExistsException {
    String name = Names.toUnicode(entry.name());
    if (!Names.isUtf8(entry.name()) || !Names.isUtf8(entry.target())) {
      job.warn(name + ": a name is not UTF-8; read as ISO-8859-1");
    }
    String source = Names.canonical(entry.name());
    String earlier = names.put(Names.toUnicode(source), source);
    if (earlier != null && !earlier.equals(source)) {
      throw new FileAlreadyExistsException(null, null, "two entries would both be named " + name);
    }
    return name;
  }

  private UnsupportedFeatureException unsupported(String feature) {
    return new UnsupportedFeatureException("zip", feature, zip.getBytesWritten());
  }

  private static final class NewEntry extends ZipArchiveEntry {
    NewEntry(String name, FileKind kind, Attributes attributes) {
      super(name);
      setUnixMode(kind.typeBits | attributes.permissions());
      // Only now that the entry is known to be from Unix does a backslash stay one.
      setName(name);
      setMethod(STORED);
      setLastModifiedTime(attributes.modified());
      if (attributes.accessed() != null) {
        setLastAccessTime(attributes.accessed());
      }
      Owner owner = attributes.owner();
      if (owner != null) {
        X7875_NewUnix ids = new X7875_NewUnix();
        ids.setUID(owner.userId());
        ids.setGID(owner.groupId());
        addExtraField(ids);
      }
    }
  }
}
