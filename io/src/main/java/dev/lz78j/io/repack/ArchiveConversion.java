package dev.lz78j.io.repack;

import dev.lz78j.codec.support.Background;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.tar.TarReader;
import dev.lz78j.io.archive.tar.TarWriter;
import dev.lz78j.io.archive.zip.ZipReader;
import dev.lz78j.io.archive.zip.ZipWriter;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.pipeline.Detector;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import dev.lz78j.io.pipeline.Origin;
import dev.lz78j.io.pipeline.TextInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the zip or tar in a source, and has it repacked into an archive of the kind asked for. */
public final class ArchiveConversion {
  private static final int BUFFER_SIZE = 1 << 16;

  private final OutputStream target;
  private final boolean writesZip;
  private final Options options;

  /** Writes a zip or else a tar to {@code target}, which it flushes and does not close. */
  public ArchiveConversion(OutputStream target, boolean writesZip, Options options) {
    this.target = new BufferedOutputStream(target, BUFFER_SIZE);
    this.writesZip = writesZip;
    this.options = options;
  }

  /** Repacks the archive at {@code origin}. */
  public void run(Origin origin) throws IOException {
    try {
      if (origin instanceof Origin.File file) {
        readFile(file.path());
      } else if (origin instanceof Origin.Stream stream) {
        read(new Input(stream.stream(), null, options));
      } else {
        readText(OpenSource.of(origin, options, Unknown.REFUSE));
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
  private static boolean isCompressed(Input in) throws IOException {
    Optional<Format> stated = in.options().format();
    if (stated.isPresent()) {
      return stated.get() != Format.PLAIN;
    }
    return !TarReader.matches(in) && !ZipReader.matches(in) && Detector.detect(in).isPresent();
  }

  private void readText(OpenSource compressed) throws IOException {
    readLayer(compressed, compressed.in, 1);
  }

  /** Reads the archive under a layer of compression, which is at {@code depth} in {@code job}. */
  private void readLayer(OpenSource layer, Input job, int depth) throws IOException {
    try (layer;
        InputStream text = new TextInputStream(layer.text(), () -> {})) {
      Input in = new Input(text, null, options.withoutFormat());
      if (!isCompressed(in)) {
        readArchive(in, job);
      } else if (depth >= options.maxNesting()) {
        throw Layers.tooMany(options);
      } else {
        // The outer layers keep the memory that they have taken.
        in.memory().reserve(layer.in.memory().used());
        readLayer(OpenSource.of(in, Unknown.REFUSE), job, depth + 1);
        text.transferTo(OutputStream.nullOutputStream()); // The checksum comes last.
      }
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
        writesZip
            ? new ZipWriter(target, job, reader instanceof TarReader)
            : new TarWriter(target)) {
      new Repacking(reader, writer, job).run();
      target.flush();
    } finally {
      job.memory().close();
    }
  }
}
