package dev.lz78j.io.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.Entry.Attributes;
import dev.lz78j.io.archive.Entry.Kind;
import dev.lz78j.io.archive.Entry.Owner;
import dev.lz78j.io.format.Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.X7875_NewUnix;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/** Reads a zip in the order of its central directory, which alone has modes, links and sizes. */
final class ZipReader implements ArchiveReader, Closeable {
  private static final Set<ZipMethod> METHODS =
      Set.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED, ZipMethod.BZIP2);
  private static final Charset DOS = Charset.forName("IBM437");
  private static final int MAX_LINK_TARGET = 1 << 16;

  /** What the library keeps for a byte of the directory, where an entry takes 46 or more. */
  private static final int MEMORY_PER_DIRECTORY_BYTE = 12;

  private final Input job;
  private final Guard guard = new Guard("zip", this::offset);
  private final ZipFile zip;
  private final List<ZipArchiveEntry> headers;
  private final List<String> names = new ArrayList<>();
  private int index = -1;
  private @Nullable InputStream openContent;

  /** Reads the directory of {@code file} with the options and the memory of {@code job}. */
  public ZipReader(SeekableByteChannel file, Input job) throws IOException {
    this.job = job;
    ZipEnd end = ZipEnd.find(file);
    if (end == null) {
      throw new CorruptInputException("zip", "the input is truncated", file.size());
    } else if (end.isSplit()) {
      throw new UnsupportedFeatureException("zip", "an archive in several parts", file.size());
    }
    long directorySize = Math.max(0, Math.min(end.directorySize(), file.size()));
    job.memory().reserve(MEMORY_PER_DIRECTORY_BYTE * directorySize);
    zip = guard.call(() -> ZipFile.builder().setSeekableByteChannel(file).get());
    headers = Collections.list(zip.getEntries());
    if (!end.agreesWith(headers.size())) {
      String fault = "the directory has " + headers.size() + " of " + end.entries() + " entries";
      throw new CorruptInputException("zip", fault, file.size());
    }
    for (ZipArchiveEntry header : headers) {
      names.add(nameOf(header));
    }
  }

  /** Returns whether the input begins like a zip, be it an empty one. Consumes nothing. */
  public static boolean matches(Input in) throws IOException {
    return in.startsWith('P', 'K', 3, 4) || in.startsWith('P', 'K', 5, 6);
  }

  /** Returns whether {@code file} ends like a zip, as one does that has a program before it. */
  public static boolean endsLikeZip(SeekableByteChannel file) throws IOException {
    return ZipEnd.find(file) != null;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    closeContent();
    if (++index == headers.size()) {
      return null;
    }
    ZipArchiveEntry header = headers.get(index);
    ZipMethod method = ZipMethod.getMethodByCode(header.getMethod());
    if (header.getGeneralPurposeBit().usesEncryption()) {
      throw new UnsupportedFeatureException("zip", "encryption", offset());
    } else if (method == null || !METHODS.contains(method)) {
      String feature = "compression method " + header.getMethod();
      throw new UnsupportedFeatureException(
          "zip", method == null ? feature : feature + ", " + method, offset());
    }
    Kind kind = kindOf(header);
    String target = kind == Kind.SYMBOLIC_LINK ? readLinkTarget() : "";
    return new Entry(names.get(index), kind, target, guard.call(() -> attributesOf(header, kind)));
  }

  @Override
  public @Nullable String currentName() {
    return index >= 0 && index < names.size() ? names.get(index) : null;
  }

  @Override
  public long size() {
    return headers.get(index).getSize();
  }

  @Override
  public InputStream content() throws IOException {
    ZipArchiveEntry header = headers.get(index);
    InputStream stream =
        header.getCompressedSize() == 0
            ? InputStream.nullInputStream()
            : guard.call(() -> zip.getInputStream(header));
    openContent = stream;
    Expected expected = expected();
    return new Guard.BulkStream() {
      private final CRC32 crc = new CRC32();
      private long size;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = guard.call(() -> stream.read(target, offset, length));
        if (count < 0) {
          expected.verify(size, (int) crc.getValue());
          return count;
        }
        crc.update(target, offset, count);
        size += count;
        if (size > expected.size()) {
          throw expected.wrongSize();
        }
        return count;
      }
    };
  }

  @Override
  public Optional<Deflated> deflated() throws IOException {
    ZipArchiveEntry header = headers.get(index);
    if (header.getMethod() != ZipArchiveEntry.DEFLATED || header.getCompressedSize() == 0) {
      return Optional.empty();
    }
    return Optional.of(new Deflated(guard.call(() -> zip.getRawInputStream(header)), expected()));
  }

  @Override
  public List<String> listedNames() {
    return names;
  }

  @Override
  public double fractionRead() {
    return (double) index / headers.size();
  }

  /** Closes the file too. */
  @Override
  public void close() throws IOException {
    try (zip) {
      closeContent();
    }
  }

  private void closeContent() throws IOException {
    if (openContent != null) {
      openContent.close();
      openContent = null;
    }
  }

  private long offset() {
    return index < 0 ? 0 : headers.get(index).getLocalHeaderOffset();
  }

  private Expected expected() {
    return new Expected(size(), (int) headers.get(index).getCrc(), offset());
  }

  private String nameOf(ZipArchiveEntry header) {
    if (header.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD) {
      return header.getName();
    }
    String name = Names.decode(header.getRawName(), DOS, job.options().warningListener());
    return header.getPlatform() == ZipArchiveEntry.PLATFORM_FAT ? name.replace('\\', '/') : name;
  }

  private String readLinkTarget() throws IOException {
    if (size() > MAX_LINK_TARGET) {
      throw new CorruptInputException("zip", "the target of a link is too long", offset());
    }
    return Names.decode(content().readAllBytes(), ISO_8859_1, job.options().warningListener());
  }

  private Kind kindOf(ZipArchiveEntry header) throws CorruptInputException {
    if (names.get(index).endsWith("/")) {
      if (size() > 0) {
        throw new CorruptInputException("zip", "a directory has content", offset());
      }
      return Kind.DIRECTORY;
    }
    // What zip reads from a pipe has the mode of that pipe, and is a file all the same.
    for (Kind kind : Kind.values()) {
      if (kind.typeBits == (header.getUnixMode() & UnixStat.FILE_TYPE_FLAG)
          && (kind == Kind.SYMBOLIC_LINK || size() == 0)) {
        return kind;
      }
    }
    return Kind.FILE;
  }

  private static Attributes attributesOf(ZipArchiveEntry header, Kind kind) {
    int usual = kind == Kind.DIRECTORY ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM;
    int mode = header.getUnixMode() == 0 ? usual : header.getUnixMode();
    Owner owner =
        header.getExtraField(new X7875_NewUnix().getHeaderId()) instanceof X7875_NewUnix ids
            ? new Owner(ids.getUID(), ids.getGID(), "", "")
            : null;
    String comment = Objects.requireNonNullElse(header.getComment(), "");
    return new Attributes(
        mode & Attributes.PERMISSION_BITS,
        Objects.requireNonNullElse(header.getLastModifiedTime(), FileTime.fromMillis(0)),
        header.getLastAccessTime(),
        owner,
        0,
        0,
        comment.isEmpty() ? Map.of() : Map.of(Attributes.COMMENT, comment));
  }
}
