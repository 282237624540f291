package dev.lz78j.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.benchmark.Specimen.Form;
import dev.lz78j.benchmark.Specimen.Provenance;
import dev.lz78j.benchmark.Specimen.Shelf;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.UnrecognizedFormatException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The texts that the user names. Each is cached under a key that changes when it does. */
final class OwnTexts {
  /** A plain text, and a packed form of it. */
  record Text(Specimen plain, Specimen packed) {
    static Text of(Specimen plain) {
      return new Text(plain, plain.gzip());
    }
  }

  static final class ReleasesConverter implements ITypeConverter<Releases> {
    @Override
    public Releases convert(String coordinates) {
      return Releases.parse(coordinates);
    }
  }

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Measure this file, which is plain or in any format that lz78 reads.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description = "Measure all revisions of this file of a Git checkout, oldest first.")
  private List<Path> histories = new ArrayList<>();

  @Option(
      names = "--releases",
      paramLabel = "GROUP:ARTIFACT:VERSION,...",
      converter = ReleasesConverter.class,
      description = "Measure the sources of these releases, which Maven fetches.")
  private List<Releases> libraries = new ArrayList<>();

  /** Makes the texts at once, so that one that cannot be had is an error and not a skipped row. */
  List<Text> make(Path cache) throws IOException {
    List<Text> texts = new ArrayList<>();
    for (Path file : files) {
      texts.add(file(file.toAbsolutePath(), cache));
    }
    for (Path file : histories) {
      texts.add(Text.of(history(file.toAbsolutePath(), cache)));
    }
    for (Releases releases : libraries) {
      texts.add(Text.of(releases.on(shelf(cache, releases), cache)));
    }
    for (Text text : texts) {
      text.plain.get();
    }
    return texts;
  }

  static Text file(Path file, Path cache) throws IOException {
    Checks.require(Files.isRegularFile(file), file + " is not a file");
    Shelf shelf = shelf(cache, List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
    try {
      openText(file).close();
    } catch (UnrecognizedFormatException e) {
      return Text.of(shelf.existing(file, Form.PLAIN, "Your file"));
    }
    Specimen packed = shelf.existing(file, Form.PACKED, "Your file");
    Specimen.Maker text =
        out -> {
          try (InputStream in = openText(file)) {
            in.transferTo(out);
          }
        };
    return new Text(packed.derive("", "The text of `" + packed + "`", text), packed);
  }

  private static InputStream openText(Path file) throws IOException {
    return Transcoder.openText(Source.of(file), Options.defaults());
  }

  /** The history ends where the file was renamed, and leaves out merges and deletions. */
  static Specimen history(Path file, Path cache) throws IOException {
    Command git = Command.tool("git", "--literal-pathspecs", "-C", file.resolve("..").normalize());
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    git.with("log", "--reverse", "--diff-filter=AMT", "--format=%H", "--", file.getFileName())
        .read(printed -> printed.transferTo(log));
    List<String> commits = log.toString(UTF_8).lines().toList();
    Checks.require(!commits.isEmpty(), "Git has no history of " + file);
    return shelf(cache, List.of(file, commits))
        .text(
            file.getFileName() + "-history",
            commits.size() + " revisions of `" + file.getFileName() + "`",
            out -> {
              for (String commit : commits) {
                git.with("cat-file", "blob", commit + ":./" + file.getFileName())
                    .read(printed -> printed.transferTo(out));
              }
            });
  }

  private static Shelf shelf(Path cache, Object key) {
    UUID hash = UUID.nameUUIDFromBytes(key.toString().getBytes(UTF_8));
    return new Shelf(cache.resolve("own").resolve(hash.toString()), Provenance.REAL);
  }
}
