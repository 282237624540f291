package dev.lz78j.io.archive.zip;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.Doubts;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Entry.Kind;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.format.Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a zip in the order of its central directory, which alone has modes, links and sizes. */
public final class ZipReader implements ArchiveReader, Closeable {
  private static final int MAX_LINK_TARGET = 1 << 16;

  private final SeekableByteChannel file;
  private final Input job;
  private final List<ZipHeader> headers;
  private int index = -1;
  private long dataStart;
  private InputStream openContent = InputStream.nullInputStream();

  /** Reads the directory of {@code file} with the options and the memory of {@code job}. */
  public ZipReader(SeekableByteChannel file, Input job) throws IOException {
    this.file = file;
    this.job = job;
    headers = ZipDirectory.read(file, job);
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
    openContent.close();
    if (++index == headers.size()) {
      return null;
    }
    ZipHeader header = header();
    Kind kind = header.kind();
    if (header.isEncrypted()) {
      throw new UnsupportedFeatureException("zip", "encryption", header.offset);
    } else if (header.size < 0) {
      throw corrupt("the size is negative");
    } else if (kind == Kind.DIRECTORY && header.size > 0) {
      throw corrupt("a directory has content");
    }
    LocalHeader local = new LocalHeader(file, header.offset);
    dataStart = local.end;
    if (!Arrays.equals(local.rawName, header.rawName)) {
      String other = Names.decode(local.rawName);
      String fault = "the directory's " + header.name + " is " + other + " in its local header";
      Doubts.raise(job, "zip", fault, header.offset);
    }
    boolean lacksSlash = kind == Kind.DIRECTORY && !header.name.endsWith("/");
    return new Entry(
        lacksSlash ? header.name + "/" : header.name,
        kind,
        kind == Kind.SYMBOLIC_LINK ? readLinkTarget() : "",
        header.attributes(local.extras));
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
    openContent = new ZipContent(header(), data(), job);
    return openContent;
  }

  @Override
  public Optional<Deflated> deflated() throws IOException {
    return header().storedSize != 0 && ZipMethod.of(header()) == ZipMethod.DEFLATE
        ? Optional.of(new Deflated(data(), header().expected()))
        : Optional.empty();
  }

  @Override
  public List<String> listedNames() {
    return headers.stream().map(header -> header.name).toList();
  }

  @Override
  public double fractionRead() {
    return (double) index / headers.size();
  }

  /** Leaves the file open. */
  @Override
  public void close() throws IOException {
    openContent.close();
  }

  private ZipHeader header() {
    return headers.get(index);
  }

  private InputStream data() throws IOException {
    return new Slice(file, dataStart, header().storedSize);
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
