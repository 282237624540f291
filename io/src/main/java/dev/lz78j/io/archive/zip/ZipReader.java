package dev.lz78j.io.archive.zip;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Entry.FileKind;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.OpenFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a zip in the order of its central directory, which alone has modes, links and sizes. */
public final class ZipReader implements ArchiveReader {
  /** Decodes the data of entries, with the readers of the other formats. */
  public interface Decoders {
    /** Opens a text of {@code size} bytes. The options name the method's format, if it has one. */
    InputStream open(ZipMethod method, Input data, long size) throws IOException;
  }

  private static final int MAX_LINK_TARGET = 1 << 16;

  private final ZipBytes file;
  private final Spool spool = new Spool();
  private final Input in;
  private final List<ZipHeader> headers;
  private final Decoders decoders;
  private final Map<String, ZipHeader> byName = new HashMap<>();
  private int index = -1;
  private @Nullable LocalHeader local;
  private InputStream openContent = InputStream.nullInputStream();

  /** Reads the directory of {@code in}. What is no regular file is spooled. */
  public ZipReader(Input in, Decoders decoders) throws IOException {
    this.in = in;
    this.decoders = decoders;
    in.setFormat("zip");
    boolean beginsLikeZip = matches(in);
    try {
      OpenFile regular = in.file();
      if (regular == null) {
        in.asStream().transferTo(spool);
      }
      file = regular == null ? new ZipBytes(spool, spool.size()) : ZipBytes.of(regular);
      if (!beginsLikeZip && ZipEnd.find(file) == null) {
        String cause = file.size() == 0 ? "the input is empty" : "the signature is missing";
        throw new UnrecognizedFormatException("not in zip format: " + cause);
      }
      in.setSize(file.size());
      headers = ZipDirectory.read(file, in.job());
    } catch (Throwable e) {
      spool.close();
      throw e;
    }
  }

  /** Returns whether the input begins like a zip, be it empty or split. Consumes nothing. */
  public static boolean matches(Input in) throws IOException {
    return in.startsWith('P', 'K', 3, 4)
        || in.startsWith('P', 'K', 5, 6)
        || in.startsWith('P', 'K', 7, 8);
  }

  /** Returns whether the input is a file that ends like a zip, as one behind a program does. */
  public static boolean endsLikeZip(Input in) throws IOException {
    OpenFile file = in.file();
    return file != null && ZipEnd.find(ZipBytes.of(file)) != null;
  }

  /** Moves to the next entry for the sake of its {@link #content}, or returns false. */
  public boolean advance() throws IOException {
    openContent.close();
    if (++index == headers.size()) {
      in.startAt(file.size());
      return false;
    }
    ZipHeader header = header();
    if (header.isEncrypted()) {
      throw new UnsupportedFeatureException("zip", "encryption", header.offset);
    } else if (header.size < 0) {
      throw corrupt("the size is negative");
    }
    in.startAt(header.offset); // For the progress and the report.
    local = new LocalHeader(file, header.offset);
    if (!Arrays.equals(local.rawName, header.rawName)) {
      String other = Names.decode(local.rawName);
      in.doubt(
          "the directory's " + header.name + " is " + other + " in its local header",
          header.offset);
    }
    return true;
  }

  @Override
  public @Nullable Entry next() throws IOException {
    if (!advance()) {
      return null;
    }
    ZipHeader header = header();
    FileKind kind = header.kind();
    if (kind == FileKind.DIRECTORY && header.size > 0) {
      throw corrupt("a directory has content");
    }
    if (!header.hasUnicodeName) {
      in.warn(header.name + ": the name is not UTF-8; read as " + ZipHeader.DOS);
    }
    // Names in two encodings may read the same, and must not pass for a repeated entry.
    ZipHeader earlier = byName.put(header.name, header);
    if (earlier != null
        && kind != FileKind.DIRECTORY
        && !Arrays.equals(earlier.rawName, header.rawName)) {
      throw new FileAlreadyExistsException(
          null, null, "two entries would both be named " + header.name);
    }
    boolean lacksSlash = kind == FileKind.DIRECTORY && !header.name.endsWith("/");
    return new Entry(
        lacksSlash ? header.name + "/" : header.name,
        kind,
        kind == FileKind.SYMBOLIC_LINK ? readLinkTarget() : "",
        header.attributes(Objects.requireNonNull(local).extras));
  }

  @Override
  public @Nullable String currentName() {
    return index >= 0 && index < headers.size() ? header().name : null;
  }

  @Override
  public long size() {
    return header().size;
  }

  @Override
  public InputStream content() throws IOException {
    openContent = new ZipContent(header(), data(), in.job(), decoders);
    return openContent;
  }

  @Override
  public Optional<Deflated> deflated() throws IOException {
    return ZipMethod.of(header()) == ZipMethod.DEFLATE
        ? Optional.of(new Deflated(data(), header().expected()))
        : Optional.empty();
  }

  @Override
  public void listNames(NameSink sink) throws IOException {
    for (ZipHeader header : headers) {
      sink.accept(header.name);
    }
  }

  @Override
  public void close() throws IOException {
    try (spool) {
      openContent.close();
    }
  }

  private ZipHeader header() {
    return headers.get(index);
  }

  private InputStream data() throws IOException {
    return file.stream(Objects.requireNonNull(local).end, header().storedSize);
  }

  private String readLinkTarget() throws IOException {
    if (size() > MAX_LINK_TARGET) {
      throw corrupt("the target of a link is too long");
    }
    return Names.beforeNul(Names.decode(content().readAllBytes()));
  }

  private CorruptInputException corrupt(String fault) {
    return new CorruptInputException("zip", fault, header().offset);
  }
}
