package dev.lz78j.io.repack;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.Background;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.tar.TarReader;
import dev.lz78j.io.archive.tar.TarWriter;
import dev.lz78j.io.archive.zip.ZipReader;
import dev.lz78j.io.archive.zip.ZipWriter;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.OpenFile;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Detector;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import dev.lz78j.io.pipeline.Origin;
import dev.lz78j.io.pipeline.Readers;
import dev.lz78j.io.pipeline.TextInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;

/** Finds the zip or tar in a source, and has it repacked into an archive of the kind asked for. */
public final class ArchiveConversion {
  private static final int BUFFER_SIZE = 1 << 16;

  private interface ArchiveTask {
    void doWith(Input archive) throws IOException;
  }

  private final OutputStream target;
  private final boolean writesZip;
  private final Job job;

  /** Writes a zip or else a tar to {@code target}, which it flushes and does not close. */
  public ArchiveConversion(OutputStream target, boolean writesZip, Job job) {
    this.target = new BufferedOutputStream(target, BUFFER_SIZE);
    this.writesZip = writesZip;
    this.job = job;
  }

  /** Repacks the archive at {@code origin}. */
  public void run(Origin origin) throws IOException {
    // A tar begins with a name, which may look like any signature, so nothing is detected yet.
    // But a view, like a grammar, stands for a text, and that is the archive.
    boolean isText = origin instanceof Origin.Viewed || origin instanceof Origin.InMemoryGrammar;
    Job raw = isText ? job.part() : job.part(options -> options.withFormat(Format.PLAIN));
    try (OpenSource source = OpenSource.of(origin, raw, Unknown.PLAIN)) {
      InputStream bytes =
          isText ? new TextInputStream(source.text(), () -> {}) : source.in.asStream();
      Input in =
          new Input(
              bytes,
              isText ? null : source.in.path(),
              isText ? job.part(Options::withoutFormat) : job.part());
      OpenFile file = isText ? null : source.in.file();
      if (file != null) {
        in.setFile(file);
        in.setSize(Files.size(Objects.requireNonNull(in.path())));
      }
      unwrap(in, isText ? 1 : 0, archive -> repack(archive, in));
    } catch (ClosedByInterruptException e) {
      throw Background.interrupted();
    }
  }

  /** Takes off the layers of compression, of which so many are off already. */
  private void unwrap(Input in, int layers, ArchiveTask work) throws IOException {
    if (!isCompressed(in)) {
      work.doWith(in);
    } else if (layers >= job.options().maxNesting()) {
      throw Layers.tooMany(job.options());
    } else {
      try (InputStream text = Readers.openText(in)) {
        unwrap(new Input(text, null, in.job().part(Options::withoutFormat)), layers + 1, work);
        text.transferTo(OutputStream.nullOutputStream()); // The checksum comes last.
      }
    }
  }

  private static boolean isCompressed(Input in) throws IOException {
    Optional<Format> stated = in.options().format();
    if (stated.isPresent()) {
      return stated.get() != Format.PLAIN && stated.get() != Format.ZIP;
    }
    return !TarReader.matches(in) && !ZipReader.matches(in) && Detector.detect(in).isPresent();
  }

  /** Repacks {@code archive}, which is {@code source} itself or its text. */
  private void repack(Input archive, Input source) throws IOException {
    boolean isTar = TarReader.matches(archive);
    if (!isTar && !ZipReader.matches(archive) && !ZipReader.endsLikeZip(archive)) {
      throw new UnrecognizedFormatException(
          archive.atEnd() ? "the input is empty" : "not a zip or tar archive");
    }
    try (ArchiveReader reader = isTar ? new TarReader(archive) : Readers.openZip(archive);
        ArchiveWriter writer =
            writesZip ? new ZipWriter(target, job, isTar) : new TarWriter(target)) {
      Repacking.Listing listing =
          sink -> {
            if (!isTar || !listsAgain(source, sink)) {
              reader.listNames(sink);
            }
          };
      new Repacking(reader, listing, writer, job, (isTar ? source : archive)::fractionRead).run();
      target.flush();
    }
  }

  /** Lists a tar by reading it a second time, if it is a file and a second decoder fits. */
  private boolean listsAgain(Input source, ArchiveReader.NameSink sink) throws IOException {
    OpenFile file = source.file();
    if (file == null) {
      return false;
    }
    try (Job quiet = job.part(options -> options.withWarningListener(warning -> {}))) {
      unwrap(
          new Input(file.stream(0, Long.MAX_VALUE), source.path(), quiet),
          0,
          tar -> TarReader.readNames(tar, sink));
      return true;
    } catch (CorruptInputException | UnsupportedFeatureException e) {
      return true; // The first reading finds the fault in its place.
    } catch (LimitExceededException e) {
      return false;
    }
  }
}
