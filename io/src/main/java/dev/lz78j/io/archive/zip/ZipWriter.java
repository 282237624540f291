package dev.lz78j.io.archive.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.Body;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.Kind;
import dev.lz78j.io.archive.Entry.Owner;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.time.DateTimeException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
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

  private record Extent(long start, long end) {}

  /** Not declared as the subclass, whose methods have other signatures in older releases. */
  private final ArchiveOutputStream<ZipArchiveEntry> zip;

  private final MemoryBudget memory;
  private final Consumer<String> warnings;
  private final boolean expectsHardLinks;
  private final Spool kept = new Spool();
  private final Map<String, Extent> extents = new HashMap<>();

  /** The links, pipes and devices, by their canonical names: a hard link may be to one, too. */
  private final Map<String, Entry> specials = new HashMap<>();

  /** From a name in the zip to the one that it stands for. */
  private final Map<String, String> names = new HashMap<>();

  /** Writes to {@code out} with the options and the memory of {@code job}. */
  public ZipWriter(OutputStream out, Input job, boolean expectsHardLinks) {
    this.expectsHardLinks = expectsHardLinks;
    zip = new ZipArchiveOutputStream(out);
    memory = job.memory();
    warnings = job.options().warningListener();
  }

  @Override
  public void add(Entry entry, Body body) throws IOException {
    Entry special = specials.get(Names.canonical(entry.target()));
    if (entry.kind() == Kind.HARD_LINK && special != null) {
      add(special.renamed(entry.name(), special.target()), body);
      return;
    }
    if (entry.kind() == Kind.FILE || entry.kind() == Kind.HARD_LINK) {
      specials.remove(Names.canonical(entry.name()));
    } else if (entry.kind() != Kind.DIRECTORY && expectsHardLinks) {
      specials.put(Names.canonical(entry.name()), entry);
    }
    if (entry.kind() == Kind.HARD_LINK || entry.kind() == Kind.SYMBOLIC_LINK) {
      addLink(entry);
      return;
    }
    if (entry.kind() == Kind.CHARACTER_DEVICE || entry.kind() == Kind.BLOCK_DEVICE) {
      warnings.accept(entry.name() + ": a zip cannot hold the numbers of a device");
    }
    put(entry, body);
    if (entry.kind() == Kind.FILE && expectsHardLinks) {
      extents.put(entry.name(), new Extent(kept.size(), kept.size() + body.size()));
      body.contents().transferTo(kept);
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

  private void addLink(Entry link) throws IOException {
    try (Body body = new Body()) {
      if (link.kind() == Kind.SYMBOLIC_LINK) {
        body.write(Names.toUnicode(link.target()).getBytes(UTF_8));
      } else {
        Extent extent = extents.get(link.target());
        if (extent == null) {
          throw unsupported("a hard link to " + link.target() + ", which is no earlier file");
        }
        extents.put(link.name(), extent);
        WritableByteChannel copy = Channels.newChannel(body);
        for (long at = extent.start(); at < extent.end(); ) {
          at += kept.channel().transferTo(at, extent.end() - at, copy);
        }
      }
      put(link, body);
    }
  }

  private void put(Entry entry, Body body) throws IOException {
    String comment =
        Names.toUnicode(entry.attributes().extended().getOrDefault(Attributes.COMMENT, ""));
    String name = unicodeName(entry);
    if (entry.kind() == Kind.DIRECTORY && !name.endsWith("/")) {
      name += "/";
    }
    if (name.getBytes(UTF_8).length > MAX_FIELD || comment.getBytes(UTF_8).length > MAX_FIELD) {
      throw unsupported("a name or comment of more than " + MAX_FIELD + " bytes");
    }
    memory.reserve(MEMORY_PER_ENTRY + 6L * (name.length() + comment.length()));
    try {
      Header header = new Header(name, entry.kind(), entry.attributes());
      header.setComment(comment);
      header.setSize(body.size());
      header.setCrc(body.crc());
      zip.putArchiveEntry(header);
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      throw unsupported("a number out of range");
    }
    body.contents().transferTo(zip);
    zip.closeArchiveEntry();
  }

  /** The zip's names are UTF-8. Two that differ only in their encoding cannot both be in it. */
  private String unicodeName(Entry entry) throws FileAlreadyExistsException {
    String name = Names.toUnicode(entry.name());
    if (!Names.isUtf8(entry.name()) || !Names.isUtf8(entry.target())) {
      warnings.accept(name + ": a name is not UTF-8; read as ISO-8859-1");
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

  private static final class Header extends ZipArchiveEntry {
    Header(String name, Kind kind, Attributes attributes) {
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
