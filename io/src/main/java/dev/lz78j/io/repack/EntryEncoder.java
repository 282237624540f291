package dev.lz78j.io.repack;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.codec.engine.Tally;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.ArchiveReader.Deflated;
import dev.lz78j.io.archive.Expected;
import dev.lz78j.io.files.Spool;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import dev.lz78j.io.pipeline.Origin;
import dev.lz78j.io.pipeline.Readers;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Encodes one file of an archive. If the file is compressed itself, its layers come off one at a
 * time, and the innermost goes to the transcoder as it is. A layer that does not come off cleanly
 * stays on, so no byte is lost.
 */
final class EntryEncoder implements Closeable {
  private final Job job;
  private final String name;
  private final Predicate<String> isFree;
  private final List<Format> layers = new ArrayList<>();
  private Spool output = new Spool();
  private long length;

  /**
   * Closes {@code job} with itself. Takes a layer off only if {@code isFree} accepts the name that
   * is left.
   */
  EntryEncoder(Job job, String name, Predicate<String> isFree) {
    this.job = job;
    this.name = name;
    this.isFree = isFree;
  }

  /** Encodes the current file of {@code archive}. */
  void encode(ArchiveReader archive) throws IOException {
    if (archive.size() > job.options().maxLength()) {
      throw Input.tooLong(job.options());
    }
    Input content = new Input(archive.content(), Layers.standIn(name), job);
    Optional<Format> format = Layers.outermost(content, name);
    if (format.isPresent()) {
      peel(content.asStream(), format.get());
      return;
    }
    Optional<Deflated> deflated = archive.deflated();
    if (deflated.isPresent()) {
      transcode(deflated.get());
    } else {
      transcode(content.asStream(), options -> options.withFormat(Format.PLAIN));
    }
  }

  Spool output() {
    return output;
  }

  /** Returns the layers that came off, outermost first. */
  List<Format> layers() {
    return layers;
  }

  /** Returns the length of the text that was encoded. */
  long length() {
    return length;
  }

  @Override
  public void close() throws IOException {
    try (job) {
      output.close();
    }
  }

  /** Encodes bytes that begin like {@code format}. They are kept, to be read more than once. */
  private void peel(InputStream bytes, Format format) throws IOException {
    try (Spool kept = new Spool()) {
      bytes.transferTo(kept);
      bytes.close();
      int depth = layers.size();
      try {
        if (tryToRemove(kept, format)) {
          return;
        }
        job.warn("its name without the " + format.id() + " layer is taken; stored with that layer");
      } catch (CorruptInputException
          | UnsupportedFeatureException
          | UnrecognizedFormatException e) {
        if (job.options().strict()) {
          throw e;
        }
        job.warn(e.getMessage() + "; stored with its bytes unchanged");
      }
      layers.subList(depth, layers.size()).clear();
      transcode(kept.contents(), options -> options.withFormat(Format.PLAIN));
    }
  }

  private boolean tryToRemove(Spool kept, Format format) throws IOException {
    if (layers.size() == job.options().maxNesting()) {
      throw Layers.tooMany(job.options());
    }
    String outer = EntryNames.stem(name, layers);
    layers.add(format);
    String inner = EntryNames.stem(name, layers);
    if (!isFree.test(inner)) {
      return false;
    }
    UnaryOperator<Options> layer = options -> options.withFormat(format).withStrict(true);
    UnaryOperator<Options> probe =
        options -> layer.apply(options).withWarningListener(warning -> {});
    Optional<Format> next;
    try (InputStream text = openText(kept, probe)) {
      next = Layers.outermost(new Input(text, Layers.standIn(inner), job), inner);
    }
    if (next.isEmpty()) {
      transcode(kept.contents(), layer);
    } else {
      try (InputStream text = openText(kept, layer)) {
        peel(text, next.get());
      }
    }
    if (inner.equals(outer)) {
      job.warn("transcoded from " + format.id() + ", though its name does not say so");
    }
    return true;
  }

  /** Opens the text of a layer, and leaves {@code kept} open when that is closed. */
  private InputStream openText(Spool kept, UnaryOperator<Options> layer) throws IOException {
    return Readers.openText(new Input(kept.contents(), null, job.part(layer)));
  }

  private void transcode(Deflated deflated) throws IOException {
    Expected expected = deflated.expected();
    UnaryOperator<Options> raw =
        options ->
            options
                .withFormat(Format.DEFLATE)
                .withConcatenated(false)
                .withMaxLength(expected.size());
    try {
      int crc = transcode(deflated.stream(), raw);
      expected.verify(length, crc);
    } catch (LimitExceededException e) {
      throw e.limit() == Limit.LENGTH ? expected.wrongSize() : e;
    }
  }

  /** Replaces the output, and returns the CRC-32 of the text. */
  private int transcode(InputStream bytes, UnaryOperator<Options> how) throws IOException {
    output.close();
    output = new Spool();
    Tally tally =
        Encoding.encode(
            OpenSource.of(new Origin.Stream(bytes), job.part(how), Unknown.REFUSE), output);
    length = tally.length();
    return tally.crc();
  }
}
