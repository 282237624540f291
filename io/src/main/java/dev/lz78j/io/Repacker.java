package dev.lz78j.io;

import dev.lz78j.io.job.Job;
import dev.lz78j.io.repack.ArchiveConversion;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Turns a zip or a tar into an archive whose files are {@code .lz78} or {@code .Z}.
 *
 * <pre>{@code
 * Repacker.repack(Source.of(Path.of("site.zip")), out, Repacker.Archive.TAR, Options.defaults());
 * }</pre>
 *
 * <p>A file {@code a} becomes {@code a.lz78}. One that is compressed itself is transcoded, so
 * {@code a.gz} becomes {@code a.lz78} too. If it turns out to be damaged, or the archive also has
 * an {@code a}, its bytes are encoded as they are, with a warning. Hard links follow their files.
 * Symbolic links do not, and are right again once the files are decompressed. No entry's name is
 * ever used as a path.
 */
public final class Repacker {
  /** The kinds of archive that can be written. */
  public enum Archive {
    /** POSIX tar. */
    TAR,

    /** A zip whose entries are stored, not deflated. Hard links become copies. */
    ZIP
  }

  private Repacker() {}

  /**
   * Repacks a zip or a tar, which may be compressed in any {@link Format}. Flushes {@code target}
   * and closes nothing. After a failure, what was written lacks the end of an archive.
   *
   * <p>An entry in no known format is compressed as plain bytes. By default the dictionary of each
   * file restarts after 2^24 phrases. The length limit applies to the texts of all files together.
   * Warnings, and the messages of exceptions, begin with the entry that they are about.
   *
   * @param archive the zip or tar; parts of it may be copied to temporary files
   * @param target where the new archive goes, written from start to end
   * @param kind the format of the new archive
   * @param options how each file is encoded, and the limits for the whole archive
   * @throws UnrecognizedFormatException if the source is neither a zip nor a tar
   * @throws java.nio.file.FileAlreadyExistsException if two entries would get one name
   * @throws IOException if the archive is damaged or exceeds a limit, or reading or writing fails;
   *     {@link Transcoder} lists the subclasses
   */
  public static void repack(Source archive, OutputStream target, Archive kind, Options options)
      throws IOException {
    try (Job job = Job.of(options)) {
      new ArchiveConversion(target, kind == Archive.ZIP, job).run(archive.origin);
    }
  }
}
