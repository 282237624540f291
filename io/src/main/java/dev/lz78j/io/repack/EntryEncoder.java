package dev.lz78j.io.repack;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.archive.ArchiveReader;
import dev.lz78j.io.archive.ArchiveReader.Deflated;
import dev.lz78j.io.archive.Body;
import dev.lz78j.io.archive.Expected;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.pipeline.Encoding;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.OpenSource.Unknown;
import dev.lz78j.io.pipeline.Readers;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Encodes one file of an archive. If the file is compressed itself, its layers come off one at a
 * time, and the innermost goes to the transcoder as it is. A layer that does not come off cleanly
 * stays on, so no byte is lost.
 */
final class EntryEncoder implements Closeable {
  private final Input job;
  private final String name;
  private final Options options;
  private final Predicate<String> isFree;
  private final List<Format> layers = new ArrayList<>();
  private Body output = new Body();
  private long length;

  /** Takes a layer off only if {@code isFree} accepts the name that is left. */
  EntryEncoder(Input job, String name, Options options, Predicate<String> isFree) {
    this.job = job;
    this.name = name;
    this.options = options.withoutFormat().withConcatenated(true);
    this.isFree = isFree;
  }

  /** Encodes the current file of {@code archive}. */
  void encode(ArchiveReader archive) throws IOException {
    if (archive.size() > options.maxLength()) {
      throw Input.tooLong(options);
    }
    Input content = Layers.under(job, archive.content(), Layers.standIn(name), options);
    Optional<Format> format = Layers.outermost(content, name);
    if (format.isPresent()) {
      peel(content.asStream(), format.get());
      return;
    }
    Optional<Deflated> deflated = archive.deflated();
    if (deflated.isPresent()) {
      transcode(deflated.get());
    } else {
      transcode(content.asStream(), options.withFormat(Format.PLAIN));
    }
  }

  Body output() {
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
    output.close();
  }

  /** Encodes bytes that begin like {@code format}. They are kept, to be read more than once. */
  private void peel(InputStream bytes, Format format) throws IOException {
    try (Body kept = new Body()) {
      bytes.transferTo(kept);
      bytes.close();
      int depth = layers.size();
      try {
        if (tryToRemove(kept, format)) {
          return;
        }
        warn("its name without the " + format.id() + " layer is taken; stored with that layer");
      } catch (CorruptInputException
          | UnsupportedFeatureException
          | UnrecognizedFormatException e) {
        if (options.strict()) {
          throw e;
        }
        warn(e.getMessage() + "; stored with its bytes unchanged");
      }
      layers.subList(depth, layers.size()).clear();
      transcode(kept.contents(), options.withFormat(Format.PLAIN));
    }
  }

  private boolean tryToRemove(Body kept, Format format) throws IOException {
    if (layers.size() == options.maxNesting()) {
      throw Layers.tooMany(options);
    }
    String outer = EntryNames.stem(name, layers);
    layers.add(format);
    String inner = EntryNames.stem(name, layers);
    if (!isFree.test(inner)) {
      return false;
    }
    Options layer = options.withFormat(format).withStrict(true);
    Options probe = layer.withWarningListener(warning -> {});
    Optional<Format> next;
    try (InputStream text = openText(kept, probe)) {
      next = Layers.outermost(Layers.under(job, text, Layers.standIn(inner), options), inner);
    }
    if (next.isEmpty()) {
      transcode(kept.contents(), layer);
    } else {
      try (InputStream text = openText(kept, layer)) {
        peel(text, next.get());
      }
    }
    if (inner.equals(outer)) {
      warn("transcoded from " + format.id() + ", though its name does not say so");
    }
    return true;
  }

  /** Opens the text of a layer, and leaves {@code kept} open when that is closed. */
  private InputStream openText(Body kept, Options layer) throws IOException {
    return Readers.openText(Layers.under(job, kept.contents(), null, layer));
  }

  private void transcode(Deflated deflated) throws IOException {
    Expected expected = deflated.expected();
    Options raw =
        options.withFormat(Format.DEFLATE).withConcatenated(false).withMaxLength(expected.size());
    try {
      int crc = transcode(deflated.stream(), raw);
      expected.verify(length, crc);
    } catch (LimitExceededException e) {
      throw e.limit() == Limit.LENGTH ? expected.wrongSize() : e;
    }
  }

  /** Replaces the output, and returns the CRC-32 of the text. */
  private int transcode(InputStream bytes, Options how) throws IOException {
    output.close();
    output = new Body();
    try (Encoding encoding =
        new Encoding(OpenSource.of(Layers.under(job, bytes, null, how), Unknown.REFUSE), output)) {
      length = encoding.run().length();
      return encoding.textCrc();
    }
  }

  private void warn(String warning) {
    options.warningListener().accept(warning);
  }
}
