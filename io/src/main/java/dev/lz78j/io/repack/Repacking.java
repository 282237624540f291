package dev.lz78j.io.repack;

import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.ArchiveWriter;
import dev.lz78j.io.archive.Body;
import dev.lz78j.io.archive.Entry;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.pipeline.Failures;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Moves the entries of one archive into another: files encoded, and the rest as they are. */
final class Repacking {
  /** What became of a file, for the hard links that follow it. */
  private record Repacked(String name, List<Format> layers, long length) {}

  private final ArchiveReader reader;
  private final ArchiveWriter writer;
  private final Input job;
  private final Options options;
  private final String extension;
  private final EntryNames names;
  private final Map<String, Repacked> files = new HashMap<>();
  private long length;

  /** Takes the options from {@code job}, and for each file the memory that it has left. */
  Repacking(ArchiveReader reader, ArchiveWriter writer, Input job) throws IOException {
    this.reader = reader;
    this.writer = writer;
    this.job = job;
    options = job.options();
    extension = options.target().extension();
    names = new EntryNames(reader.listedNames(), extension, job.memory());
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
      IOException failure = Failures.exceeds(e, Limit.LENGTH) ? job.tooLong() : e;
      throw name == null ? failure : Failures.about(name, failure);
    }
    writer.finish();
  }

  private void addFile(Entry entry) throws IOException {
    String source = entry.name();
    try (EntryEncoder encoder =
        new EntryEncoder(
            source, optionsFor(source), stem -> names.isFree(stem + extension, source))) {
      encoder.encode(reader);
      String name = EntryNames.stem(source, encoder.layers()) + extension;
      names.claim(name, source);
      writer.add(entry.renamed(name, ""), encoder.output());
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
    names.claim(name, entry.name());
    try (Body empty = new Body()) {
      writer.add(entry.renamed(name, target), empty);
    }
  }

  private void record(String source, Repacked file) throws IOException {
    if (file.length() > options.maxLength() - length) {
      throw job.tooLong();
    }
    length += file.length();
    files.put(Names.canonical(source), file);
  }

  private Options optionsFor(String name) {
    return Failures.warningAbout(name, Budgets.part(options, job.memory().available()))
        .withMaxLength(options.maxLength() - length)
        .withProgressListener(
            (textBytes, fraction) ->
                options.progressListener().update(length + textBytes, reader.fractionRead()));
  }
}
