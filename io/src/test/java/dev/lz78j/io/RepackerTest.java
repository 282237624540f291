package dev.lz78j.io;

import static dev.lz78j.io.Samples.bytes;
import static dev.lz78j.io.Samples.concat;
import static dev.lz78j.io.Samples.gzip;
import static dev.lz78j.io.Samples.noise;
import static dev.lz78j.io.Samples.prose;
import static dev.lz78j.io.TestArchives.filesOf;
import static dev.lz78j.io.TestArchives.tarOf;
import static dev.lz78j.io.TestArchives.zipOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.Repacker.Archive;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class RepackerTest {
  private static final byte[] TEXT = prose(20_000);
  private static final byte[] EMPTY = {};

  private final List<String> warnings = new ArrayList<>();
  private final Options options = Options.defaults().withWarningListener(warnings::add);
  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void encodesTheFilesOfEveryKindOfArchive(Engine engine) throws IOException {
    String name = "größe/" + "日本語".repeat(25);
    Object[] files = {name, TEXT, "empty", EMPTY, "like-zlib", bytes("x^2 + y^2")};
    for (byte[] archive :
        List.of(tarOf(files), gzip(tarOf(files)), zipOf(files), gzip(zipOf(files)))) {
      TestArchives.assertFiles(
          Map.of(name + ".lz78", TEXT, "empty.lz78", EMPTY, "like-zlib.lz78", bytes("x^2 + y^2")),
          filesOf(archive, options.withEngine(engine)));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsEmptyArchivesAndTarsWhoseFirstNameIsASignature() throws IOException {
    assertEquals(Map.of(), filesOf(tarOf(), options));
    assertEquals(Map.of(), filesOf(zipOf(), options));
    assertEquals(Set.of("BZh91AY&SY.lz78"), filesOf(tarOf("BZh91AY&SY", TEXT), options).keySet());
  }

  @Test
  void transcodesCompressedEntries() throws IOException {
    Object[] files = {"a.gz", gzip(TEXT), "b.tgz", gzip(TEXT), "c.gz.GZ", gzip(gzip(TEXT))};
    for (byte[] archive : List.of(tarOf(files), zipOf(files))) {
      TestArchives.assertFiles(
          Map.of("a.Z", TEXT, "b.tar.Z", TEXT, "c.Z", TEXT),
          filesOf(archive, options.withTarget(Target.Z).withMaxNesting(2)));
      Samples.assertBegins(
          "c.gz.GZ: ",
          Samples.assertExceeds(Limit.NESTING, () -> filesOf(archive, options.withMaxNesting(1))));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void keepsALayerThatDoesNotComeOffCleanly() throws IOException {
    byte[] cut = Arrays.copyOf(gzip(TEXT), 900);
    byte[] trailed = concat(gzip(TEXT), bytes("signature"));
    byte[] archive = zipOf("cut.gz", cut, "trailed.gz", trailed, "inner.gz.gz", gzip(cut));
    TestArchives.assertFiles(
        Map.of("cut.gz.lz78", cut, "trailed.gz.lz78", trailed, "inner.gz.lz78", cut),
        filesOf(archive, options));
    assertEquals(3, warnings.size(), warnings::toString);
    Samples.assertBegins(
        "cut.gz: ",
        assertThrows(
            CorruptInputException.class, () -> filesOf(archive, options.withStrict(true))));
  }

  @Test
  void takesZlibOnlyByNameAndWarnsOfOtherUnnamedLayers() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(out)) {
      deflater.write(TEXT);
    }
    byte[] zlib = out.toByteArray();
    TestArchives.assertFiles(
        Map.of("object.lz78", zlib, "a.lz78", TEXT, "blob.lz78", TEXT),
        filesOf(tarOf("object", zlib, "a.zz", zlib, "blob", gzip(TEXT)), options));
    assertEquals(List.of("blob: transcoded from gzip, though its name does not say so"), warnings);
  }

  @Test
  void takesAFormatWithoutASignatureOnlyByName() throws IOException {
    byte[] block = concat(new byte[] {3, 8}, bytes("abc"));
    byte[] grammar = bytes("S -> 'a'");
    byte[] archive =
        tarOf(
            "a.snappy",
            block,
            "b",
            block,
            "c.snappy.gz",
            gzip(block),
            "d.snappy",
            TEXT,
            "e.grammar",
            grammar,
            "f.C",
            block);
    TestArchives.assertFiles(
        Map.of(
            "a.lz78",
            bytes("abc"),
            "b.lz78",
            block,
            "c.lz78",
            bytes("abc"),
            "d.snappy.lz78",
            TEXT,
            "e.grammar.lz78",
            grammar,
            "f.C.lz78",
            block),
        filesOf(archive, options));
    assertEquals(1, warnings.size(), warnings::toString);
  }

  @Test
  void neverGivesTwoEntriesOneName() throws IOException {
    byte[] archive = zipOf("a", TEXT, "a.lz78/b", TEXT);
    assertThrows(FileAlreadyExistsException.class, () -> filesOf(archive, options));
  }

  @Test
  void aPackedSiblingKeepsItsLayerInEitherOrder() throws IOException {
    byte[] gz = gzip(bytes("other"));
    byte[] far = noise(200_000);
    Map<String, byte[]> expected =
        Map.of("a.lz78", TEXT, "a.gz.lz78", gz, "b.lz78", bytes("other"), "far.lz78", far);
    for (Object[] files :
        new Object[][] {
          {"a.gz", gz, "b.gz", gz, "far", far, "a", TEXT},
          {"b.gz", gz, "a.gz", gz, "far", far, "a", TEXT},
          {"a", TEXT, "far", far, "a.gz", gz, "b.gz", gz}
        }) {
      for (byte[] archive : List.of(tarOf(files), gzip(tarOf(files)), zipOf(files))) {
        warnings.clear();
        TestArchives.assertFiles(expected, filesOf(archive, options));
        assertArrayEquals(
            TestArchives.repack(archive, Archive.TAR, Options.defaults()),
            repackFile(archive, options));
        String warning = "a.gz: its name without the gzip layer is taken; stored with that layer";
        assertEquals(List.of(warning, warning), warnings);
      }
    }
  }

  @Test
  void lookingAheadInATarNeitherHidesNorRepeatsAFault() throws IOException {
    byte[] tar = tarOf("a.gz", gzip(TEXT), "b", TEXT);
    byte[] trailed = concat(tar, bytes("more"));
    repackFile(trailed, options);
    filesOf(trailed, options);
    String warning = "ignored the bytes after the tar data (offset " + (tar.length - 1024) + ")";
    assertEquals(List.of(warning, warning), warnings);
    byte[] tgz = gzip(tar);
    tgz[tgz.length - 6] ^= 1;
    for (byte[] bad :
        List.of(tgz, Arrays.copyOf(tar, 600), Arrays.copyOf(tar, tar.length - 2000))) {
      assertThrows(CorruptInputException.class, () -> filesOf(bad, options));
      assertThrows(CorruptInputException.class, () -> repackFile(bad, options));
    }
  }

  @Test
  void aTarIsSpooledIfASecondDecoderDoesNotFit() throws IOException {
    byte[] txz = xz(tarOf("a.gz", gzip(TEXT), "far", new byte[300_000], "a", TEXT));
    assertArrayEquals(repackFile(txz, options), repackFile(txz, options.withMemoryLimit(7 << 20)));
  }

  @Test
  void layersAndEntriesShareOneMemoryLimit() throws IOException {
    Options oneWindow = options.withMemoryLimit(7 << 20);
    byte[] tar = tarOf("a", xz(TEXT), "b", xz(TEXT), "far", new byte[300_000]);
    assertEquals(3, filesOf(tar, oneWindow).size());
    assertEquals(3, filesOf(xz(tar), options.withMemoryLimit(11 << 20)).size());
    Samples.assertExceeds(Limit.MEMORY, () -> filesOf(xz(tar), oneWindow));
    Samples.assertExceeds(
        Limit.MEMORY, () -> filesOf(xz(xz(tarOf("a", noise(300_000)))), oneWindow));
  }

  @Test
  void warnsOfNamesThatNoFileSystemTakes() throws IOException {
    String fits = "é".repeat(126) + "x";
    Options toZ = options.withTarget(Target.Z);
    filesOf(tarOf(fits, TEXT, fits + "xx/" + fits, TEXT), toZ);
    assertEquals(List.of(), warnings);
    filesOf(zipOf(fits + "x", TEXT, fits + "xxx/", EMPTY), toZ);
    // As UTF-8, these bytes are twice as many.
    TestArchives.repack(
        new RawTar().entry("", 'L', "é".repeat(130)).file("a", "").end(), Archive.ZIP, toZ);
    assertEquals(
        3, warnings.stream().filter(warning -> warning.contains("over 255 bytes")).count());
  }

  @Test
  void keepsAttributesLinksAndSpecialFiles() throws IOException {
    Map<String, TarArchiveEntry> headers =
        TestArchives.headersOf(TestArchives.repack(variedTar(), Archive.TAR, options));
    assertEquals(
        List.of("d/", "d/a\\b.lz78", "hard.lz78", "soft", "pipe", "tty"),
        List.copyOf(headers.keySet()));
    TarArchiveEntry file = headers.get("d/a\\b.lz78");
    assertEquals(04751, file.getMode());
    assertEquals(3_000_000_000L, file.getLongUserId());
    assertEquals("staff", file.getGroupName());
    assertEquals(FileTime.fromMillis(1_234_567_891_000L), file.getLastModifiedTime());
    assertEquals("blue", file.getExtraPaxHeader("SCHILY.xattr.user.colour"));
    assertTrue(headers.get("hard.lz78").isLink());
    assertEquals("d/a\\b.lz78", headers.get("hard.lz78").getLinkName());
    assertEquals("d/a\\b.gz", headers.get("soft").getLinkName());
    assertTrue(headers.get("pipe").isFIFO());
    assertEquals(5, headers.get("tty").getDevMajor());
  }

  @Test
  void writesAStoredZipWithCopiesForHardLinks() throws IOException {
    byte[] archive = TestArchives.repack(variedTar(), Archive.ZIP, options);
    Path file = Files.write(directory.resolve("out.zip"), archive);
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      for (String name : List.of("d/a\\b.lz78", "hard.lz78")) {
        assertEquals(ZipEntry.STORED, zip.getEntry(name).getMethod());
        assertArrayEquals(
            TEXT, Samples.textOf(zip.getInputStream(zip.getEntry(name)).readAllBytes()));
      }
    }
    assertEquals(List.of("tty: a zip cannot hold the numbers of a device"), warnings);
    Map<String, TarArchiveEntry> back =
        TestArchives.headersOf(TestArchives.repack(archive, Archive.TAR, options));
    assertEquals(04751, back.get("d/a\\b.lz78").getMode());
    assertEquals(3_000_000_000L, back.get("d/a\\b.lz78").getLongUserId());
    assertEquals(1_234_567_891_000L, back.get("d/a\\b.lz78").getLastModifiedTime().toMillis());
    assertEquals("d/a\\b.gz", back.get("soft").getLinkName());
    assertTrue(back.get("pipe").isFIFO());
  }

  @Test
  void aTreeSurvivesZipRepackTarAndGzip() throws Exception {
    Path tree = Files.createDirectories(directory.resolve("tree/sub/void")).getParent();
    Files.write(tree.resolve("text"), TEXT);
    Files.write(tree.resolve("noise"), noise(70_000));
    Files.write(tree.resolve("empty"), EMPTY);
    Shell shell = new Shell(directory);
    shell.assume("zip -h && gzip -h");
    shell.run("ln -s sub/text tree/link && zip -qry -fz in.zip tree");
    Path zip = directory.resolve("in.zip");
    try (OutputStream out = Files.newOutputStream(directory.resolve("out.tar"))) {
      Repacker.repack(Source.of(zip), out, Archive.TAR, options.withTarget(Target.Z));
    }
    shell.run("mkdir x && tar xf out.tar -C x && find x -type f -exec gzip -d {} +");
    shell.run("diff -r tree x/tree && test -L x/tree/link");
  }

  @Test
  void readsAZipBehindAProgram() throws IOException {
    Path file =
        Files.write(directory.resolve("run"), concat(bytes("#!/bin/sh\n"), zipOf("a", TEXT)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Repacker.repack(Source.of(file), out, Archive.TAR, options);
    assertEquals(Set.of("a.lz78"), TestArchives.headersOf(out.toByteArray()).keySet());
    assertEquals(List.of("ignored the 10 bytes before the zip data"), warnings);
  }

  private byte[] repackFile(byte[] archive, Options how) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Repacker.repack(
        Source.of(Files.write(directory.resolve("in"), archive)), out, Archive.TAR, how);
    return out.toByteArray();
  }

  /** Compresses with a window of 4 MiB. */
  private static byte[] xz(byte[] text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(bytes, new LZMA2Options(3))) {
      out.write(text);
    }
    return bytes.toByteArray();
  }

  private static byte[] variedTar() throws IOException {
    TarArchiveEntry file = new TarArchiveEntry("d/a\\b.gz");
    file.setMode(04751);
    file.setUserId(3_000_000_000L);
    file.setNames("ann", "staff");
    file.setModTime(1_234_567_891_000L);
    file.addPaxHeader("SCHILY.xattr.user.colour", "blue");
    TarArchiveEntry hard = new TarArchiveEntry("hard.gz", TarConstants.LF_LINK);
    TarArchiveEntry soft = new TarArchiveEntry("soft", TarConstants.LF_SYMLINK);
    hard.setLinkName(file.getName());
    soft.setLinkName(file.getName());
    TarArchiveEntry pipe = new TarArchiveEntry("pipe", TarConstants.LF_FIFO);
    TarArchiveEntry tty = new TarArchiveEntry("tty", TarConstants.LF_CHR);
    tty.setDevMajor(5);
    return tarOf("d/", EMPTY, file, gzip(TEXT), hard, EMPTY, soft, EMPTY, pipe, EMPTY, tty, EMPTY);
  }
}
