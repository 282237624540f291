package dev.lz78j.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lz78j.benchmark.Specimen.Form;
import dev.lz78j.benchmark.Specimen.Provenance;
import dev.lz78j.benchmark.Specimen.Shelf;
import dev.lz78j.conformance.oracle.NaiveLzjd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The texts of the standard tables. Every length is times the scale. */
final class Inputs {
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
  private static final String SUFFIXES = "The revisions of the Public Suffix List";
  private static final int REVISED_LINES = 10_000;
  private static final Releases LANG3 =
      Releases.parse(
          "org.apache.commons:commons-lang3:3.2.1,3.3.2,3.4,3.5,3.6,3.7,3.8.1,3.9,3.10,3.11,3.12.0,"
              + "3.13.0,3.14.0,3.15.0,3.16.0,3.17.0,3.18.0,3.19.0,3.20.0");
  private static final Releases MATH3 =
      Releases.parse("org.apache.commons:commons-math3:3.0,3.1,3.1.1,3.2,3.3,3.4,3.4.1,3.5");

  private final List<Path> corpus;
  private final Path cache;
  private final Shelf real;
  private final Shelf generated;
  private final double scale;

  /** Looks for the texts that it cannot make in the folders of {@code corpus}. */
  Inputs(List<Path> corpus, Path cache, double scale) {
    this.corpus = corpus;
    this.cache = cache;
    this.scale = scale;
    Path folder = scale == 1 ? cache : cache.resolve("scale-" + scale);
    real = new Shelf(folder, Provenance.REAL);
    generated = new Shelf(folder, Provenance.GENERATED);
  }

  /** Inputs of many kinds, for the tables that look for any loss. */
  List<Specimen> assorted() {
    return List.of(
        suffixesGrammar(),
        suffixes().longZstd(),
        oneLineGenomes(),
        oneLineGenomes().longZstd(),
        releases(LANG3).gzip(),
        releases(LANG3).longZstd(),
        jdk(50).gzip(),
        dna("dna-", 200, Texts.MUTATIONS),
        dna("close-dna-", 200, Texts.MUTATIONS / 10),
        thueMorse(28),
        fibonacci(42),
        fibonacci(54));
  }

  Specimen suffixes() {
    return fromCorpus("suffixes", SUFFIXES);
  }

  /** The whole text, whatever the scale. */
  private Specimen suffixesGrammar() {
    Path file = inCorpus("suffixes.R").orElse(real.folder().resolve("suffixes.R"));
    return real.existing(file, Form.PACKED, SUFFIXES + ", by RePair");
  }

  Specimen genomes() {
    return fromCorpus("genomes", "Mpox genomes, as FASTA with lines of 60");
  }

  private Specimen oneLineGenomes() {
    return genomes()
        .derive(
            "-one-line",
            "Mpox genomes, as FASTA with one line a genome",
            out -> Texts.unwrap(genomes().get(), out));
  }

  Specimen sars() {
    return fromCorpus("sars", "SARS-CoV-2 genomes, as FASTA with one line a genome");
  }

  Specimen history() {
    return fromCorpus("history", "The revisions of a readme");
  }

  /** A small collection that any clone can have. */
  Specimen releases() {
    return releases(MATH3);
  }

  private Specimen releases(Releases all) {
    return all.first((int) Math.ceil(all.versions().size() * Math.min(scale, 1))).on(real, cache);
  }

  /** Ordinary text. The sources begin again if they end. */
  Specimen jdk(double megabytes) {
    long length = scaled(megabytes);
    return real.text(
        "jdk-" + Texts.size(length),
        "Ordinary text: the sources of a JDK",
        out -> {
          for (long left = length; left > 0; ) {
            left -= Texts.copySources(jdkSources(), left, out);
          }
        });
  }

  /** A list of digests, made by the oracle. */
  Specimen jdkDigests(int files) {
    long count = Math.max(2, Math.round(files * scale));
    return real.text(
        "jdk-" + count + ".lzjd",
        "The digests of so many of the source files of a JDK",
        out -> {
          try (ZipFile zip = new ZipFile(jdkSources().toFile())) {
            for (ZipEntry entry :
                zip.stream().filter(e -> e.getName().endsWith(".java")).limit(count).toList()) {
              byte[] text = zip.getInputStream(entry).readAllBytes();
              out.write((NaiveLzjd.line(entry.getName(), text) + "\n").getBytes(UTF_8));
            }
          }
        });
  }

  Specimen revisions(double megabytes) {
    long length = scaled(megabytes);
    return generated.longZstd(
        "revisions-" + Texts.size(length),
        "Revisions of 10,000 lines of a JDK's sources, each with three seeded edits",
        out -> {
          ByteArrayOutputStream source = new ByteArrayOutputStream();
          Texts.copySources(jdkSources(), 20 * Texts.MEGABYTE, source);
          Texts.writeRevisions(source.toByteArray(), REVISED_LINES, length, out);
        });
  }

  Specimen dna(String kind, double megabytes, int mutations) {
    long length = scaled(megabytes);
    return generated.longZstd(
        kind + Texts.size(length),
        "Copies of one random megabyte of DNA, each with " + mutations + " point mutations",
        out -> Texts.writeDna(length, mutations, out));
  }

  Specimen disk() {
    return generated.text(
        "disk",
        "Like a disk image: 100 KB of random bytes, 4 MiB of zeros, and so on",
        out -> Texts.writeDisk(scaled(200), out));
  }

  /** The Fibonacci word Fk: F1 = b, F2 = a, Fk = Fk-1 Fk-2. */
  Specimen fibonacci(int k) {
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

  long fibonacciLength(int k) {
    return Math.round(Math.pow(GOLDEN_RATIO, scaledExponent(k, GOLDEN_RATIO)) / Math.sqrt(5));
  }

  /** The first 2^k letters of the Thue-Morse word. Each level has its opposite, and then it. */
  Specimen thueMorse(int k) {
    int levels = scaledExponent(k, 2);
    int[] children = new int[4 * levels];
    for (int level = 0, word = 0; level < levels; level++, word = 2 * level + 1) {
      int opposite = word ^ 1;
      System.arraycopy(new int[] {opposite, word, word, opposite}, 0, children, 4 * level, 4);
    }
    return grammar("thue-morse-" + levels, "A prefix of the Thue-Morse word", children);
  }

  /** Returns a length in bytes. */
  long scaled(double megabytes) {
    return Math.max(1000, Math.round(megabytes * scale * 1000) * 1000);
  }

  private int scaledExponent(int exponent, double base) {
    return (int) Math.max(5, exponent + Math.round(Math.log(scale) / Math.log(base)));
  }

  private Specimen grammar(String stem, String description, int[] children) {
    return generated.add(
        stem + ".R",
        Form.PACKED,
        description + ", as a grammar",
        file -> RePairText.write(file, children));
  }

  /** A text that the user supplies, plain or by zstd. A scale below 1 takes its start. */
  private Specimen fromCorpus(String name, String description) {
    return real.text(
        name,
        description,
        out -> {
          Path file =
              inCorpus(name)
                  .or(() -> inCorpus(name + ".zst"))
                  .orElseThrow(() -> new Unavailable("`--corpus` has no `" + name + "`"));
          long length = Texts.copy(file, Long.MAX_VALUE, OutputStream.nullOutputStream());
          Texts.copy(file, Math.round(length * scale), out);
        });
  }

  private Optional<Path> inCorpus(String name) {
    return corpus.stream().map(folder -> folder.resolve(name)).filter(Files::exists).findFirst();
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
}
