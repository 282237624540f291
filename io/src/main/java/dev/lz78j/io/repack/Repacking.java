package dev.lz78j.io.repack;

import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Failures;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Moves the entries of one archive into another: files encoded, and the rest as they are. */
final class Repacking {
  /** The longest name that common file systems take, in bytes. */
  private static final int MAX_NAME = 255;

  /** Does what {@link ArchiveReader#listNames} does. */
  interface Listing {
    void list(ArchiveReader.NameSink sink) throws IOException;
  }

  /** What became of a file, for the hard links that follow it. */
  private record Repacked(String name, List<Format> layers, long length) {}

  private final ArchiveReader reader;
  private final ArchiveWriter writer;
  private final Job job;
  private final Options options;
  private final String extension;
  private final EntryNames names;
  private final Map<String, Repacked> files = new HashMap<>();
  private final DoubleSupplier fractionRead;
  private @Nullable Listing pendingListing;
  private long length;

  /** Makes each file a part of {@code job}. */
  Repacking(
      ArchiveReader reader,
      Listing listing,
      ArchiveWriter writer,
      Job job,
      DoubleSupplier fractionRead) {
    this.fractionRead = fractionRead;
    pendingListing = listing;
    this.reader = reader;
    this.writer = writer;
    this.job = job;
    options = job.options();
    extension = options.target().extension();
    names = new EntryNames(job.memory());
  }

  void run() throws IOException {
    try {
      for (Entry entry; (entry = reader.next()) != null; ) {
        Interrupts.check();
        switch (entry.kind()) {
          case FILE -> addFile(entry);
          case HARD_LINK -> addHardLink(entry);
          default -> addOther(entry);
        }
      }
    } catch (IOException e) {
      String name = reader.currentName();
      // A file is given only what the earlier ones have left of the limit.
      IOException failure = Failures.exceeds(e, Limit.LENGTH) ? Input.tooLong(options) : e;
      throw name == null ? failure : Failures.about(name, failure);
    }
    writer.finish();
  }

  private void addFile(Entry entry) throws IOException {
    String source = entry.name();
    // A file that may lose an ending must not take the name of a later one. Looking ahead in a tar
    // is dear, so it waits for the first such file.
    if (pendingListing != null && Layers.standIn(source) != null) {
      pendingListing.list(name -> names.promise(name + extension, name));
      pendingListing = null;
    }
    try (EntryEncoder encoder =
        new EntryEncoder(
            job.part(part -> optionsFor(source, part)),
            source,
            stem -> names.isFree(stem + extension, source))) {
      encoder.encode(reader);
      String name = EntryNames.stem(source, encoder.layers()) + extension;
      add(entry, name, "", encoder.output());
      record(source, new Repacked(name, List.copyOf(encoder.layers()), encoder.length()));
    }
  }

  private void addHardLink(Entry link) throws IOException {
    Repacked file = files.get(Names.canonical(link.target()));
    if (file == null) {
      addOther(link);
      return;
    }
    String name = EntryNames.stem(link.name(), file.layers()) + extension;
    record(link.name(), new Repacked(name, file.layers(), file.length()));
    addEmpty(link, name, file.name());
  }

  /** Adds an entry as it is. It replaces any earlier file of its name as the target of links. */
  private void addOther(Entry entry) throws IOException {
    files.remove(Names.canonical(entry.name()));
    addEmpty(entry, entry.name(), entry.target());
  }

  private void addEmpty(Entry entry, String name, String target) throws IOException {
    try (Spool empty = new Spool()) {
      add(entry, name, target, empty);
    }
  }

  private void add(Entry entry, String name, String target, Spool body) throws IOException {
    names.claim(name, entry.name());
    if (Arrays.stream(writer.storedName(name).split("/", -1))
        .anyMatch(part -> Names.encode(part).length > MAX_NAME)) {
      job.warn(name + ": a part of this name has over 255 bytes, which most file systems refuse");
    }
    writer.add(entry.renamed(name, target), body);
  }

  private void record(String source, Repacked file) throws IOException {
    if (file.length() > options.maxLength() - length) {
      throw Input.tooLong(options);
    }
    length += file.length();
    files.put(Names.canonical(source), file);
  }

  private Options optionsFor(String name, Options part) {
    return Failures.warningAbout(name, part)
        .withoutFormat()
        .withConcatenated(true)
        .withMaxLength(options.maxLength() - length)
        .withProgressListener(
            (textBytes, fraction) -> job.update(length + textBytes, fractionRead.getAsDouble()));
  }
}
