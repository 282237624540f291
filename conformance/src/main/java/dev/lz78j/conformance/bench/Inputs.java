package dev.lz78j.conformance.bench;

import com.github.luben.zstd.ZstdOutputStream;
import dev.lz78j.conformance.bench.Input.Unavailable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes each input when it is first asked for, and keeps it. Every size is times the scale. */
final class Inputs {
  static final int MEGABYTE = 1_000_000;

  /** The point mutations in each megabyte of the DNA collection. */
  static final int MUTATIONS = 1000;

  private static final String SMALL_HEAP = "-Xmx512m";
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
  private static final byte[] BASES = {'A', 'C', 'G', 'T'};
  private static final String MAVEN_COPY =
      "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy";
  private static final List<String> LANG3_RELEASES =
      List.of(
          "3.2.1", "3.3.2", "3.4", "3.5", "3.6", "3.7", "3.8.1", "3.9", "3.10", "3.11", "3.12.0",
          "3.13.0", "3.14.0", "3.15.0", "3.16.0", "3.17.0", "3.18.0", "3.19.0", "3.20.0");

  private interface Text {
    void writeTo(OutputStream out) throws IOException, Unavailable;
  }

  private final Path corpus;
  private final Path folder;
  private final double scale;

  Inputs(Path corpus, Path folder, double scale) throws IOException {
    this.corpus = corpus;
    this.folder = Files.createDirectories(folder);
    this.scale = scale;
  }

  /** All revisions of the Public Suffix List, as {@code R} or as {@code zst}. */
  Input suffixes(String extension) throws Unavailable {
    Path file = corpus.resolve("suffixes." + extension);
    if (scale < 1 || !Files.exists(file)) {
      throw new Unavailable(scale < 1 ? "it cannot be scaled down" : "no " + file);
    }
    return new Input(file, SMALL_HEAP);
  }

  /** The Fibonacci word Fk: F1 = b, F2 = a, Fk = Fk-1 Fk-2. */
  Input fibonacci(int k) throws IOException {
    int index = scaledExponent(k, GOLDEN_RATIO);
    int[] children = new int[2 * (index - 2)];
    for (int rule = 0, last = 0, before = 1; rule < index - 2; rule++) {
      children[2 * rule] = last;
      children[2 * rule + 1] = before;
      before = last;
      last = 2 + rule;
    }
    return grammar("F" + index, children);
  }

  /** The first 2^k letters of the Thue-Morse word. Each level has its opposite, and then it. */
  Input thueMorse(int k) throws IOException {
    int levels = scaledExponent(k, 2);
    int[] children = new int[4 * levels];
    for (int level = 0, word = 0; level < levels; level++, word = 2 * level + 1) {
      int opposite = word ^ 1;
      System.arraycopy(new int[] {opposite, word, word, opposite}, 0, children, 4 * level, 4);
    }
    return grammar("thue-morse-" + levels, children);
  }

  /** Copies of one random megabyte of DNA, each with its own 0.1% of point mutations. */
  Input dna(double megabytes) throws IOException, Unavailable {
    return dna("dna-", megabytes, MUTATIONS);
  }

  /** The same with 0.01% of mutations. */
  Input closeDna(double megabytes) throws IOException, Unavailable {
    return dna("close-dna-", megabytes, MUTATIONS / 10);
  }

  private Input dna(String kind, double megabytes, int mutations) throws IOException, Unavailable {
    long length = scaled(megabytes);
    Path file = make(kind + label(length) + ".zst", out -> writeDna(length, mutations, out));
    return new Input(file, SMALL_HEAP);
  }

  /** The sources of successive releases of commons-lang3. */
  Input lang3() throws IOException, Unavailable {
    int count = (int) Math.ceil(LANG3_RELEASES.size() * Math.min(scale, 1));
    Text sources =
        out -> {
          for (String release : LANG3_RELEASES.subList(0, count)) {
            copySources(fetchLang3(release), Long.MAX_VALUE, out);
          }
        };
    return new Input(make("lang3-" + count + "-releases.zst", sources), SMALL_HEAP);
  }

  /** Ordinary text: a JDK's sources, which begin again if they end. Plain, or as {@code .gz}. */
  Input jdk(double megabytes, String extension) throws IOException, Unavailable {
    long length = scaled(megabytes);
    Text sources =
        out -> {
          for (long left = length; left > 0; ) {
            left -= copySources(jdkSources(), left, out);
          }
        };
    return new Input(make("jdk-" + label(length) + "." + extension, sources), "");
  }

  static void writeDna(long length, int mutations, OutputStream out) throws IOException {
    Random random = new Random(1);
    byte[] codes = new byte[MEGABYTE];
    byte[] base = new byte[MEGABYTE];
    for (int i = 0; i < MEGABYTE; i++) {
      codes[i] = (byte) random.nextInt(4);
      base[i] = BASES[codes[i]];
    }
    for (long left = length; left > 0; left -= MEGABYTE) {
      byte[] copy = base.clone();
      for (int mutation = 0; mutation < mutations; mutation++) {
        int position = random.nextInt(MEGABYTE);
        copy[position] = BASES[(codes[position] + 1 + random.nextInt(3)) % 4];
      }
      out.write(copy, 0, (int) Math.min(left, MEGABYTE));
    }
  }

  private long scaled(double megabytes) {
    return Math.max(1000, Math.round(megabytes * scale * 1000) * 1000);
  }

  private int scaledExponent(int exponent, double base) {
    return (int) Math.max(5, exponent + Math.round(Math.log(scale) / Math.log(base)));
  }

  private static String label(long length) {
    return length % MEGABYTE == 0 ? length / MEGABYTE + "MB" : length / 1000 + "kB";
  }

  private Input grammar(String name, int[] children) throws IOException {
    Path rules = folder.resolve(name + ".R");
    RePairText.write(rules, children);
    return new Input(rules, SMALL_HEAP);
  }

  /** Compresses as the name says: like {@code gzip -6}, or like {@code zstd -9 --long=27}. */
  private Path make(String name, Text text) throws IOException, Unavailable {
    Path file = folder.resolve(name);
    if (Files.exists(file)) {
      return file;
    }
    System.err.println("making " + name);
    Path partial = folder.resolve("partial");
    try (OutputStream plain = Files.newOutputStream(partial);
        OutputStream out = compressing(name, plain)) {
      text.writeTo(out);
    }
    return Files.move(partial, file);
  }

  private static OutputStream compressing(String name, OutputStream out) throws IOException {
    if (name.endsWith(".zst")) {
      return new ZstdOutputStream(out, 9).setLong(27).setChecksum(true);
    }
    return name.endsWith(".gz") ? new GZIPOutputStream(out, 1 << 16) : out;
  }

  /** Copies the Java files of an archive by name, up to {@code limit} bytes, and counts those. */
  private static long copySources(Path archive, long limit, OutputStream out)
      throws IOException, Unavailable {
    long left = limit;
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      List<? extends ZipEntry> sources =
          zip.stream()
              .filter(entry -> entry.getName().endsWith(".java"))
              .sorted(Comparator.comparing(ZipEntry::getName))
              .toList();
      for (int i = 0; i < sources.size() && left > 0; i++) {
        try (InputStream in = zip.getInputStream(sources.get(i))) {
          byte[] source = in.readNBytes((int) Math.min(left, Integer.MAX_VALUE));
          out.write(source);
          left -= source.length;
        }
      }
    }
    if (left == limit) {
      throw new Unavailable("no sources in " + archive);
    }
    return limit - left;
  }

  private static Path jdkSources() throws IOException, Unavailable {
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

  private Path fetchLang3(String release) throws IOException, Unavailable {
    Path jar = folder.resolve("commons-lang3-" + release + "-sources.jar");
    if (!Files.exists(jar)) {
      String artifact = "-Dartifact=org.apache.commons:commons-lang3:" + release + ":jar:sources";
      ProcessBuilder maven =
          new ProcessBuilder(
              "mvn", "-B", "-q", MAVEN_COPY, artifact, "-DoutputDirectory=" + folder);
      maven.directory(folder.toFile()).redirectErrorStream(true);
      Process process = maven.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      if (process.onExit().join().exitValue() != 0) {
        throw new Unavailable("Maven could not fetch " + jar.getFileName());
      }
    }
    return jar;
  }
}
