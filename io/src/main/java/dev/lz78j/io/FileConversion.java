package dev.lz78j.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.lz78j.io.files.Endings;
import dev.lz78j.io.files.PendingFile;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Decoding;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/** Converts one file into another, which appears only when it is whole. */
final class FileConversion {
  private final Path source;
  private final Path target;
  private final boolean replace;

  FileConversion(Path source, Path target, CopyOption... how) {
    for (CopyOption option : how) {
      if (Objects.requireNonNull(option) != StandardCopyOption.REPLACE_EXISTING) {
        throw new UnsupportedOperationException("only REPLACE_EXISTING is supported: " + option);
      }
    }
    this.source = source;
    this.target = target;
    replace = how.length > 0;
  }

  Report encode(Options options) throws IOException {
    try (PendingFile file = begin();
        Job job = Job.of(options)) {
      doubtEnding(options.target() == Target.Z ? Format.Z : Format.LZ78, job);
      Report report = Report.ofEncoding(open(job), file.stream());
      file.commit();
      return report;
    }
  }

  long decode(Options options) throws IOException {
    try (PendingFile file = begin();
        Job job = Job.of(options)) {
      try (OpenSource open = open(job);
          OutputStream out = file.stream()) {
        Decoding.expand(open, out);
      }
      doubtEnding(Endings.formatHeldBy(file.temporary()), job);
      long length = Files.size(file.temporary());
      file.commit();
      return length;
    }
  }

  private PendingFile begin() throws IOException {
    if (replace && Files.exists(target)) {
      if (Files.isSameFile(source, target)) {
        throw new FileSystemException(target.toString(), null, "the target is the source");
      }
      if (!Files.isRegularFile(target, NOFOLLOW_LINKS) && !Files.isSymbolicLink(target)) {
        throw new FileSystemException(target.toString(), null, "the target is not a regular file");
      }
    }
    return new PendingFile(target, replace);
  }

  private OpenSource open(Job job) throws IOException {
    return OpenSource.of(Source.of(source).origin, job, Unknown.REFUSE);
  }

  private void doubtEnding(Format written, Job job) {
    String name = String.valueOf(target.getFileName());
    List<String> sources = List.of(String.valueOf(source.getFileName()));
    Endings.doubt(name, written, sources, "use Options.withTarget(Target.Z)").ifPresent(job::warn);
  }
}
