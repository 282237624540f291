package dev.lz78j.conformance.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.ZstdOutputStream;
import dev.lz78j.conformance.bench.Input.Origin;
import dev.lz78j.conformance.oracle.NaiveLzjd;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The catalogue of inputs, which live in a cache. Every length is times the scale. */
final class Inputs {
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
  private static final double SUFFIXES_MEGABYTES = 406.717;
  private static final double GENOMES_MEGABYTES = 200.395;
  private static final String SUFFIXES = "The revisions of the Public Suffix List";
  private static final int REVISED_LINES = 10_000;
  private static final String MAVEN_COPY =
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy";
  private static final List<String> LANG3_RELEASES =
      List.of(
          "3.2.1", "3.3.2", "3.4", "3.5", "3.6", "3.7", "3.8.1", "3.9", "3.10", "3.11", "3.12.0",
          "3.13.0", "3.14.0", "3.15.0", "3.16.0", "3.17.0", "3.18.0", "3.19.0", "3.20.0");

  private interface Text {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path corpus;
  private final Path cache;
  private final Path folder;
  private final double scale;
  private final Map<Path, Input> named = new LinkedHashMap<>();

  Inputs(Path corpus, Path cache, double scale) throws IOException {
    this.corpus = corpus;
    this.cache = cache;
    this.folder = Files.createDirectories(scale == 1 ? cache : cache.resolve("scale-" + scale));
    this.scale = scale;
  }

  /** Returns the inputs that were asked for so far, whether or not they have been made. */
  List<Input> named() {
    return List.copyOf(named.values());
  }

  Input suffixes() {
    return unpacked("suffixes", SUFFIXES_MEGABYTES, SUFFIXES);
  }

  /** The same text as the corpus has it, whatever the scale: {@code R} or {@code zst}. */
  Input suffixes(String extension) {
    String tool = extension.equals("R") ? "RePair" : "`zstd -9 --long=27`";
    return name(
        corpus.resolve("suffixes." + extension),
        Origin.REAL,
        SUFFIXES + ", by " + tool,
        file -> {
          throw new Unavailable("the corpus has no " + file.getFileName());
        });
  }

  Input genomes() {
    return unpacked("genomes", GENOMES_MEGABYTES, "Mpox genomes, as FASTA with lines of 60");
  }

  Input oneLineGenomes() {
    Input genomes = genomes();
    return text(
        "genomes-one-line",
        Origin.REAL,
        "Mpox genomes, as FASTA with one line a genome",
        out -> Texts.unwrap(genomes.file(), out));
  }

  /** Ordinary text. The sources begin again if they end. */
  Input jdk(double megabytes) {
    long length = scaled(megabytes);
    return text(
        "jdk-" + label(length),
        Origin.REAL,
        "Ordinary text: the sources of a JDK",
        out -> {
          for (long left = length; left > 0; ) {
            left -= Texts.copySources(jdkSources(), left, out);
          }
        });
  }

  Input lang3() {
    int count = (int) Math.ceil(LANG3_RELEASES.size() * Math.min(scale, 1));
    return text(
        "lang3",
        Origin.REAL,
        "The sources of " + count + " releases of commons-lang3",
        out -> {
          for (String release : LANG3_RELEASES.subList(0, count)) {
            Texts.copySources(fetchLang3(release), Long.MAX_VALUE, out);
          }
        });
  }

  /** A long history, which is kept only in compressed form. */
  Input revisions(double megabytes) {
    long length = scaled(megabytes);
    return longZstd(
        "revisions-" + label(length),
        Origin.GENERATED,
        "Revisions of 10,000 lines of a JDK's sources, each with three seeded edits",
        out -> {
          ByteArrayOutputStream source = new ByteArrayOutputStream();
          Texts.copySources(jdkSources(), 20 * Texts.MEGABYTE, source);
          Texts.writeRevisions(source.toByteArray(), REVISED_LINES, length, out);
        });
  }

  Input dna(double megabytes) {
    return dna("dna-", megabytes, Texts.MUTATIONS);
  }

  Input closeDna(double megabytes) {
    return dna("close-dna-", megabytes, Texts.MUTATIONS / 10);
  }

  private Input dna(String kind, double megabytes, int mutations) {
    long length = scaled(megabytes);
    return longZstd(
        kind + label(length),
        Origin.GENERATED,
        "Copies of one random megabyte of DNA, each with " + mutations + " point mutations",
        out -> Texts.writeDna(length, mutations, out));
  }

  /** The Fibonacci word Fk: F1 = b, F2 = a, Fk = Fk-1 Fk-2. */
  Input fibonacci(int k) {
    int index = scaledExponent(k, GOLDEN_RATIO);
    int[] children = new int[2 * (index - 2)];
    for (int rule = 0, last = 0, before = 1; rule < index - 2; rule++) {
      children[2 * rule] = last;
      children[2 * rule + 1] = before;
      before = last;
      last = 2 + rule;
    }
    return grammar("F" + index, "A Fibonacci word", children);
  }

  /** The first 2^k letters of the Thue-Morse word. Each level has its opposite, and then it. */
  Input thueMorse(int k) {
    int levels = scaledExponent(k, 2);
    int[] children = new int[4 * levels];
    for (int level = 0, word = 0; level < levels; level++, word = 2 * level + 1) {
      int opposite = word ^ 1;
      System.arraycopy(new int[] {opposite, word, word, opposite}, 0, children, 4 * level, 4);
    }
    return grammar("thue-morse-" + levels, "A prefix of the Thue-Morse word", children);
  }

  /** The start of the text of an input, as a plain file. */
  Input prefix(Input input, double megabytes) {
    long length = scaled(megabytes);
    return text(
        stem(input) + "-first-" + label(length),
        input.origin(),
        "The start of the text of `" + input.name() + "`",
        out -> Texts.copy(input.file(), length, out));
  }

  /** The first or the second half of a plain text. */
  Input half(Input text, int index) {
    return text(
        text.name() + "-half" + (index + 1),
        text.origin(),
        "Half of `" + text.name() + "`",
        out -> {
          byte[] whole = Files.readAllBytes(text.file());
          out.write(whole, index * (whole.length / 2), whole.length / 2);
        });
  }

  /** One plain text and then another. */
  Input joined(Input first, Input second) {
    return text(
        first.name() + "+" + second.name(),
        first.origin(),
        "Both, in this order",
        out -> {
          Files.copy(first.file(), out);
          Files.copy(second.file(), out);
        });
  }

  /** A list of digests, made by the oracle. */
  Input jdkDigests(int files) {
    long count = Math.round(files * scale);
    return text(
        "jdk-" + count + ".lzjd",
        Origin.REAL,
        "The digests of so many of the source files of a JDK",
        out -> {
          try (ZipFile zip = new ZipFile(jdkSources().toFile())) {
            for (ZipEntry entry :
                zip.stream()
                    .filter(each -> each.getName().endsWith(".java"))
                    .limit(count)
                    .toList()) {
              int[] hashes = NaiveLzjd.hashes(zip.getInputStream(entry).readAllBytes());
              out.write((NaiveLzjd.line(entry.getName(), hashes) + "\n").getBytes(UTF_8));
            }
          }
        });
  }

  /** The text of an input, as a plain file. */
  Input plain(Input input) {
    return text(
        stem(input),
        input.origin(),
        "The text of `" + input.name() + "`",
        out -> Texts.copy(input.file(), Long.MAX_VALUE, out));
  }

  Input gzip(Input text) {
    return packed(text, "gz", "gzip");
  }

  /** Packs a plain text with a tool of the system, which is run as a filter. */
  Input packed(Input text, String extension, String tool, String... options) {
    String command = (tool + " " + String.join(" ", options)).strip();
    return atomic(
        text.name() + "." + extension,
        text.origin(),
        "`" + text.name() + "` by `" + command + "`",
        file ->
            Tools.run(
                Tools.command(tool, (Object[]) options)
                    .redirectInput(text.file().toFile())
                    .redirectOutput(file.toFile())));
  }

  /** Packs a plain text so that its distant repeats show. */
  Input longZstd(Input text) {
    return longZstd(
        text.name(), text.origin(), "`" + text.name() + "`", out -> Files.copy(text.file(), out));
  }

  private Input longZstd(String stem, Origin origin, String description, Text text) {
    return text(
        stem + ".zst",
        origin,
        description + ", as by `zstd -9 --long=27`",
        file -> {
          try (OutputStream out = new ZstdOutputStream(file, 9).setLong(27).setChecksum(true)) {
            text.writeTo(out);
          }
        });
  }

  private Input unpacked(String name, double megabytes, String description) {
    Path packed = corpus.resolve(name + ".zst");
    return text(
        name,
        Origin.REAL,
        description,
        out -> {
          if (!Files.exists(packed)) {
            throw new Unavailable("the corpus has no " + packed.getFileName());
          }
          Texts.copy(packed, scaled(megabytes), out);
        });
  }

  private Input grammar(String stem, String description, int[] children) {
    return name(
        folder.resolve(stem + ".R"),
        Origin.GENERATED,
        description + ", as a grammar",
        file -> RePairText.write(file, children));
  }

  private Input text(String name, Origin origin, String description, Text text) {
    return atomic(
        name,
        origin,
        description,
        file -> {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            text.writeTo(out);
          }
        });
  }

  /** A recipe that is interrupted leaves nothing that a later run would take for the input. */
  private Input atomic(String name, Origin origin, String description, Input.Recipe recipe) {
    Path partial = folder.resolve(name + ".partial");
    return name(
        folder.resolve(name),
        origin,
        description,
        file -> {
          recipe.make(partial);
          Files.move(partial, file);
        });
  }

  private Input name(Path file, Origin origin, String description, Input.Recipe recipe) {
    return named.computeIfAbsent(file, key -> new Input(key, origin, description, recipe));
  }

  private static String stem(Input input) {
    return input.name().replaceFirst("\\..*", "");
  }

  private long scaled(double megabytes) {
    return Math.max(1000, Math.round(megabytes * scale * 1000) * 1000);
  }

  private int scaledExponent(int exponent, double base) {
    return (int) Math.max(5, exponent + Math.round(Math.log(scale) / Math.log(base)));
  }

  private static String label(long length) {
    return length % Texts.MEGABYTE == 0 ? length / Texts.MEGABYTE + "MB" : length / 1000 + "kB";
  }

  private static Path jdkSources() throws IOException {
    Path running = Path.of(System.getProperty("java.home"));
    List<Path> homes = new ArrayList<>(List.of(running));
    try (Stream<Path> installed = Files.list(running.resolve(".."))) {
      installed.sorted().forEach(homes::add);
    }
    return homes.stream()
        .map(home -> home.resolve("lib/src.zip"))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> new Unavailable("no installed JDK has lib/src.zip"));
  }

  private Path fetchLang3(String release) throws IOException {
    Path jar = cache.resolve("commons-lang3-" + release + "-sources.jar");
    if (!Files.exists(jar)) {
      String artifact = "-Dartifact=org.apache.commons:commons-lang3:" + release + ":jar:sources";
      Tools.run(
          Tools.command("mvn", "-B", "-q", MAVEN_COPY, artifact, "-DoutputDirectory=" + cache)
              .directory(cache.toFile()));
    }
    return jar;
  }
}
