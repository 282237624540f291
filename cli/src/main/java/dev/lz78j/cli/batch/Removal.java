package dev.lz78j.cli.batch;

import dev.lz78j.cli.files.Links;
import dev.lz78j.cli.files.Metadata;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.UnrecognizedFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The work of {@code --rm} for one input: a source goes only when its text is safe elsewhere. */
public final class Removal {
  private static final int BUFFER_SIZE = 1 << 16;

  private final Attempt attempt;
  private final Links links;
  private final List<Map<String, Object>> before;

  /** Notes the state of the source, before it is read. */
  public Removal(Attempt attempt, Links links) throws IOException {
    this.links = links;
    this.attempt = attempt;
    before = state();
  }

  /** Reads {@code output} back: by its checksums if it has any, else beside the source's text. */
  public void verify(Path output, Format format) throws IOException {
    Options again = attempt.options.withWarningListener(warning -> {});
    try {
      if (format == Format.LZ78 || format == Format.SLP) {
        Transcoder.test(Source.of(output), again.withFormat(format));
        return;
      }
      try (InputStream expected = Transcoder.openText(attempt.source(), again);
          InputStream actual = Transcoder.openText(Source.of(output), again.withFormat(format))) {
        compare(expected, actual);
      }
    } catch (CorruptInputException | UnrecognizedFormatException e) {
      throw new IOException("the output does not read back: " + e.getMessage(), e);
    }
  }

  /** Removes the source, whose verified and synced output now has the name {@code output}. */
  public void remove(Path output) throws IOException {
    Path link = links.to(attempt.input);
    if (attempt.hasWarnings()) {
      attempt.warn("not removed, because the output may lack some of it");
    } else if (attempt.options.format().equals(Optional.of(Format.ZIP))) {
      attempt.warn("not removed, because the output lacks the names of its entries");
    } else if (isKeptForItsName()) {
      attempt.warn("not removed, because its ending does not name a compressed format");
    } else if (link != null) {
      attempt.warn("not removed, because the symbolic link " + link + " leads to it");
    } else if (!state().equals(before)) {
      throw new IOException("changed while it was read, and is not removed");
    } else {
      syncDirectoryOf(output.toRealPath());
      for (Path file : attempt.input.files()) {
        Files.delete(file);
      }
      attempt.detail("removed");
    }
  }

  /** A program that keeps compressed data under a name of its own needs them as they are. */
  private boolean isKeptForItsName() {
    NamedInput input = attempt.input;
    if (!input.isFound() || input.hasCompressedEnding()) {
      return false;
    }
    return attempt
        .options
        .format()
        .map(format -> format != Format.PLAIN)
        .orElseGet(input::looksCompressed);
  }

  private List<Map<String, Object>> state() throws IOException {
    List<Map<String, Object>> state = new ArrayList<>();
    for (Path file : attempt.input.files()) {
      state.add(Files.readAttributes(file, "size,lastModifiedTime,fileKey"));
    }
    return state;
  }

  private static void compare(InputStream expected, InputStream actual) throws IOException {
    byte[] part;
    do {
      part = expected.readNBytes(BUFFER_SIZE);
      if (!Arrays.equals(part, actual.readNBytes(BUFFER_SIZE))) {
        throw new IOException("the output does not read back as the text of the source");
      }
    } while (part.length > 0);
  }

  /** A new name is durable only once its directory is. Windows cannot open one, and need not. */
  private static void syncDirectoryOf(Path file) throws IOException {
    if (Metadata.isPosix(file)) {
      try (FileChannel directory = FileChannel.open(Objects.requireNonNull(file.getParent()))) {
        directory.force(true);
      }
    }
  }
}
