package dev.lz78j.io;

import dev.lz78j.codec.text.Background;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.io.OpenSource.Unknown;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.TarReader;
import dev.lz78j.io.archive.TarWriter;
import dev.lz78j.io.archive.ZipReader;
import dev.lz78j.io.archive.ZipWriter;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.format.Input;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Turns a zip or a tar into an archive whose files are {@code .lz78} or {@code .Z}.
 *
 * <pre>{@code
 * Repacker.repack(Source.of(Path.of("site.zip")), out, Repacker.Archive.TAR, Options.defaults());
 * }</pre>
 *
 * <p>A file {@code a} becomes {@code a.lz78}. One that is compressed itself is transcoded, so
 * {@code a.gz} becomes {@code a.lz78} too; if it turns out to be damaged, its bytes are encoded as
 * they are, with a warning. Hard links follow their files. Symbolic links do not, and are right
 * again once the files are decompressed. No entry's name is ever used as a path.
 */
public final class Repacker {
  /** The kinds of archive that can be written. */
  public enum Archive {
    /** POSIX tar. */
    TAR,

    /** A zip whose entries are stored, not deflated. Hard links become copies. */
    ZIP
  }

  private static final int BUFFER_SIZE = 1 << 16;

  private final OutputStream target;
  private final Archive kind;
  private final Options options;

  private Repacker(OutputStream target, Archive kind, Options options) {
    this.target = new BufferedOutputStream(target, BUFFER_SIZE);
    this.kind = kind;
    this.options = options;
  }

  /**
   * Repacks a zip or a tar, which may be compressed in any {@link Format}. Flushes {@code target}
   * and closes nothing. After a failure, what was written lacks the end of an archive.
   *
   * <p>The length limit applies to the texts of all files together. The exceptions are those of
   * {@link Transcoder}; their messages, like warnings, begin with the entry that they are about.
   *
   * @throws java.nio.file.FileAlreadyExistsException if two entries would get one name
   */
  public static void repack(Source archive, OutputStream target, Archive kind, Options options)
      throws IOException {
    Repacker repacker = new Repacker(target, kind, options);
    try {
      if (archive.path != null) {
        repacker.readFile(archive.path);
      } else if (archive.stream != null) {
        repacker.read(new Input(archive.stream, null, options));
      } else {
        repacker.readText(OpenSource.of(archive, options, Unknown.REFUSE));
      }
    } catch (ClosedByInterruptException e) {
      throw Background.interrupted();
    }
  }

  private void readFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a directory");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      Input in = new Input(stream, file, options);
      in.setSize(Files.size(file));
      if (Files.isRegularFile(file) && !isCompressed(in) && !TarReader.matches(in)) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
          if (ZipReader.matches(in) || ZipReader.endsLikeZip(channel)) {
            readZip(channel, in);
            return;
          }
        }
      }
      read(in);
    }
  }

  private void read(Input in) throws IOException {
    if (isCompressed(in)) {
      readText(OpenSource.of(in, Unknown.REFUSE));
    } else {
      readArchive(in, in);
    }
  }

  /** A tar begins with a name, which may look like any signature, so its checksum comes first. */
  private boolean isCompressed(Input in) throws IOException {
    if (options.format().isPresent()) {
      return options.format().get() != Format.PLAIN;
    }
    return !TarReader.matches(in) && !ZipReader.matches(in) && Detector.detect(in).isPresent();
  }

  private void readText(OpenSource compressed) throws IOException {
    try (compressed;
        InputStream text = new TextInputStream(compressed.text(), () -> {})) {
      readArchive(new Input(text, null, options), compressed.in);
    }
  }

  /** Reads an archive from {@code in}, which is {@code job} itself or its text. */
  private void readArchive(Input in, Input job) throws IOException {
    if (TarReader.matches(in)) {
      write(new TarReader(in, job::fractionRead), job);
    } else if (ZipReader.matches(in)) {
      try (Spool spool = new Spool()) {
        in.asStream().transferTo(spool);
        readZip(spool.channel(), job);
      }
    } else {
      throw new UnrecognizedFormatException(
          in.atEnd() ? "the input is empty" : "not a zip or tar archive");
    }
  }

  private void readZip(SeekableByteChannel file, Input job) throws IOException {
    Interrupts.check();
    try (ZipReader reader = new ZipReader(file, job)) {
      write(reader, job);
    }
  }

  private void write(ArchiveReader reader, Input job) throws IOException {
    try (ArchiveWriter writer =
        kind == Archive.TAR
            ? new TarWriter(target)
            : new ZipWriter(target, job, reader instanceof TarReader)) {
      new Repacking(reader, writer, job).run();
      target.flush();
    }
  }
}
