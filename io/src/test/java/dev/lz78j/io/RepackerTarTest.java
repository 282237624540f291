package dev.lz78j.io;

import static dev.lz78j.io.RawTar.GNU;
import static dev.lz78j.io.RawTar.MAGIC;
import static dev.lz78j.io.RawTar.TARGET;
import static dev.lz78j.io.RawTar.octal;
import static dev.lz78j.io.Samples.gzip;
import static dev.lz78j.io.TestArchives.filesOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.Repacker.Archive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;

/** The odd corners of tar. */
class RepackerTarTest {
  private final List<String> warnings = new ArrayList<>();
  private final Options options = Options.defaults().withWarningListener(warnings::add);

  @Test
  void aSparseMapMayEndAnywhereInItsRecord() throws IOException {
    for (int length = 510; length <= 514; length++) {
      String map = "126\n" + "0\n0\n".repeat(125);
      map += "0".repeat(length - map.length() - 4) + "5\n3\n";
      String data = map + "\0".repeat(-length & 511) + "abc";
      RawTar tar = sparse(10).file("GNUSparseFile.0/s", data).file("next", "n");
      assertEquals(Map.of("s", "\0\0\0\0\0abc\0\0", "next", "n"), texts(tar.end()));
    }
  }

  @Test
  void aGnuSparseFileMayHaveALongNameAndExtensionRecords() throws IOException {
    StringBuilder regions = new StringBuilder();
    for (int i = 0; i < 27; i++) {
      regions.append(octal(2 * i + 1)).append(octal(1));
    }
    String name = "n".repeat(150);
    RawTar tar =
        new RawTar()
            .entry("././@LongLink", 'L', name + "\0")
            .header("n", 'S', 27, MAGIC, GNU, 386, regions.substring(0, 96) + "\1" + octal(55))
            .data(regions.substring(96, 600) + "\1")
            .data(regions.substring(600))
            .data("x".repeat(27));
    assertEquals(Map.of(name, "\0x".repeat(27) + "\0"), texts(tar.end()));
  }

  @Test
  void aSparseMapMustFitItsSizes() {
    for (String map : List.of("0,2", "0,4", "8,3", "4,2,5,1", "4,2,0,1", "0,3,5", "0,x", "-1,3")) {
      RawTar tar = new RawTar().pax('x', "GNU.sparse.size=10", "GNU.sparse.map=" + map);
      assertThrows(CorruptInputException.class, () -> texts(tar.file("s", "abc").end()), map);
    }
  }

  @Test
  void aSparseFileMayBeLargerThanAnInt() throws IOException {
    long size = (1L << 31) + 3;
    String map = "1\n" + (size - 3) + "\n3\n";
    byte[] tar = sparse(size).file("s", map + "\0".repeat(512 - map.length()) + "end").end();
    Samples.assertExceeds(Limit.LENGTH, () -> filesOf(tar, options.withMaxLength(size - 1)));
    try (TarArchiveInputStream out = repacked(tar)) {
      out.getNextEntry();
      try (Lz78InputStream text = new Lz78InputStream(out)) {
        text.skipNBytes(size - 4);
        assertEquals("\0end", new String(text.readAllBytes(), ISO_8859_1));
      }
    }
  }

  @Test
  void namesKeepTheirBytes() throws IOException {
    RawTar tar = new RawTar().file("café", "1").pax('x', "path=cafè").file("stub", "2");
    assertEquals(Map.of("café", "1", "cafè", "2"), texts(tar.end()));
    assertEquals(List.of(), warnings);
  }

  @Test
  void aZipGetsOtherNamesAsLatin1UnlessTheyCollide() throws IOException {
    RawTar tar = new RawTar().file("café", "1");
    byte[] zip = TestArchives.repack(tar.end(), Archive.ZIP, options);
    assertEquals(List.of("café.lz78"), List.copyOf(filesOf(zip, options).keySet()));
    assertEquals(List.of("café.lz78: a name is not UTF-8; read as ISO-8859-1"), warnings);
    byte[] twins = tar.file(new String(Samples.bytes("café"), ISO_8859_1), "2").end();
    assertThrows(
        FileAlreadyExistsException.class, () -> TestArchives.repack(twins, Archive.ZIP, options));
  }

  @Test
  void aNameEndsAtItsFirstNul() throws IOException {
    RawTar tar = new RawTar().entry("L", 'L', "a\0rest\0").file("stub", "1");
    tar.pax('x', "path=b\0rest").file("stub", "2");
    tar.entry("K", 'K', "a\0rest\0").header("c", '1', 0);
    assertEquals(Map.of("a", "1", "b", "2"), texts(tar.end()));
    assertEquals("a.lz78", headers(tar).get("c.lz78").getLinkName());
  }

  @Test
  void onlyFilesHaveData() throws IOException {
    for (char type = '1'; type <= '6'; type++) {
      RawTar tar = new RawTar().file("a", "1").header("b", type, 700, TARGET, "a");
      assertEquals(Map.of("a", "1"), texts(tar.end()));
      assertEquals(Map.of("a", "1", "c", "2"), texts(tar.file("c", "2").end()));
      assertEquals(3, headers(tar).size());
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void aHardLinkWithDataLosesNone() throws IOException {
    RawTar tar = new RawTar().file("a", "1").pax('x', "mtime=1").entry("b", '1', "2", TARGET, "a");
    assertEquals(Map.of("a", "1", "b", "2", "c", "3"), texts(tar.file("c", "3").end()));
    assertEquals(
        List.of("b: a hard link with data of its own; stored as a regular file"), warnings);
  }

  @Test
  void aHardLinkMayBeToASymbolicLink() throws IOException {
    RawTar tar = new RawTar().file("a", "1").header("a", '2', 0, TARGET, "far");
    tar.header("b", '1', 0, TARGET, "a");
    assertEquals("a", headers(tar).get("b").getLinkName());
    byte[] zip = TestArchives.repack(tar.end(), Archive.ZIP, options);
    byte[] back = TestArchives.repack(zip, Archive.TAR, options);
    assertEquals("far", TestArchives.headersOf(back).get("b").getLinkName());
  }

  @Test
  void globalRecordsYieldToThoseOfAnEntry() throws IOException {
    RawTar tar = new RawTar().pax('g', "uid=7", "mtime=5", "path=all", "comment=commit");
    tar.pax('x', "uid=1234", "mtime=-1.25").file("a", "1").file("b", "2");
    tar.pax('x', "uid=").file("c", "3").pax('g', "gid=9").file("d", "4").pax('g', "uid=8");
    List<String> found = new ArrayList<>();
    for (TarArchiveEntry header : headers(tar).values()) {
      found.add(header.getName() + " " + header.getLongUserId() + ":" + header.getLongGroupId());
      assertEquals(Map.of(), header.getExtraPaxHeaders());
    }
    assertEquals(List.of("a.lz78 1234:2", "b.lz78 7:2", "c.lz78 1:2", "d.lz78 1:9"), found);
    assertEquals(List.of("ignored the global pax record path"), warnings);
    assertEquals(5000, headers(tar).get("b.lz78").getLastModifiedTime().toMillis());
    assertTrue(rawOutput(tar).contains("15 mtime=-1.25\n"));
  }

  @Test
  void anAttributeMayBeBinary() throws IOException {
    RawTar tar = new RawTar().pax('x', "SCHILY.xattr.user.key=ÿ\0\n=").file("a", "1");
    assertTrue(rawOutput(tar).contains("30 SCHILY.xattr.user.key=ÿ\0\n=\n"));
  }

  @Test
  void anUnknownTypeIsARegularFile() throws IOException {
    RawTar tar = new RawTar().entry("label", 'V', "").entry("a", 'Q', "1").entry("b", '7', "2");
    tar.entry("d/", 'D', "Ya\0\0").entry("e/", '\0', "");
    assertEquals(Map.of("a", "1", "b", "2"), texts(tar.end()));
    assertEquals(
        List.of("a: an entry of the unknown type 'Q'; stored as a regular file"), warnings);
    assertEquals(List.of("a.lz78", "b.lz78", "d/", "e/"), List.copyOf(headers(tar).keySet()));
    assertThrows(UnsupportedFeatureException.class, () -> texts(tar.entry("m", 'M', "1").end()));
  }

  @Test
  void unusedFieldsMayHoldAnything() throws IOException {
    for (String stray : List.of("1300000000\0", "stray", "ÿ")) {
      String rest = stray.repeat(183).substring(0, 183);
      RawTar tar = new RawTar().entry("gnu", '0', "1", MAGIC, GNU, 329, rest);
      tar.entry("v7", '0', "2", MAGIC, stray.repeat(255).substring(0, 255));
      assertEquals(Map.of("gnu", "1", "v7", "2"), texts(tar.end()));
    }
  }

  @Test
  void aMissingEndMarkIsAWarning() throws IOException {
    byte[] tar = new RawTar().file("a", "1").withoutEnd();
    assertEquals(Map.of("a", "1"), texts(tar));
    assertEquals(List.of("the end mark is missing, so entries may be too (offset 1024)"), warnings);
    assertThrows(CorruptInputException.class, () -> filesOf(tar, options.withStrict(true)));
  }

  @Test
  void zerosHideNoEntryInSilence() throws IOException {
    byte[] lone = new RawTar().file("a", "1").data("\0").file("b", "2").end();
    assertThrows(CorruptInputException.class, () -> texts(lone));
    byte[] image = new RawTar().data("\0".repeat(2048)).data("other").end();
    assertThrows(UnrecognizedFormatException.class, () -> texts(image));
    byte[] tar = new RawTar().file("a", "1").end();
    assertEquals(Map.of("a", "1"), texts(Samples.concat(tar, tar)));
    assertEquals(List.of("ignored the bytes after the tar data (offset 1024)"), warnings);
  }

  @Test
  void aTarMayBeCompressedSeveralTimes() throws IOException {
    byte[] thrice = gzip(gzip(gzip(new RawTar().file("a", "1").end())));
    assertEquals(Map.of("a", "1"), texts(thrice));
    assertEquals(1, filesOf(thrice, options.withFormat(Format.GZIP).withMaxNesting(3)).size());
    Samples.assertExceeds(Limit.NESTING, () -> filesOf(thrice, options.withMaxNesting(2)));
    thrice[thrice.length - 6] ^= 1;
    assertThrows(CorruptInputException.class, () -> texts(thrice));
  }

  @Test
  void anyHeaderGivesAResultOrOneOfOurExceptions() throws IOException {
    Random random = new Random(1);
    String[] keys = {"size", "path", "mtime", "uid", "GNU.sparse.map", "GNU.sparse.major", ""};
    String[] values = {"", "0", "1", "-1", "0,1", "9".repeat(19), "1e9", "/", "\200ÿÿÿÿÿÿ", "ÿ\0"};
    int accepted = 0;
    for (int round = 0; round < 1000; round++) {
      RawTar tar = new RawTar();
      String record = keys[random.nextInt(keys.length)] + "=" + values[random.nextInt(10)];
      tar.pax(random.nextBoolean() ? 'x' : 'g', record, "GNU.sparse.size=9", "GNU.sparse.map=0,1");
      char type = "0123SLxD".charAt(random.nextInt(8));
      int offset = 100 + 4 * random.nextInt(100);
      tar.entry("a", type, "1", MAGIC, GNU, offset, values[random.nextInt(9)].replace("999", ""));
      try {
        Repacker.repack(
            Samples.sourceOf(tar.end()),
            OutputStream.nullOutputStream(),
            round % 2 == 0 ? Archive.TAR : Archive.ZIP,
            options.withMaxLength(1 << 16));
        accepted++;
      } catch (CorruptInputException | UnsupportedFeatureException | LimitExceededException e) {
        assertTrue(e.getMessage().matches("(?s).*(tar|zip|limit).*"), e.getMessage());
      }
    }
    assertTrue(accepted > 50, "accepted " + accepted);
  }

  private static RawTar sparse(long size) {
    return new RawTar()
        .pax('x', "GNU.sparse.major=1", "GNU.sparse.name=s", "GNU.sparse.realsize=" + size);
  }

  /** Returns the texts of the repacked files, by their names without the new ending. */
  private Map<String, String> texts(byte[] tar) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    try (TarArchiveInputStream out = repacked(tar)) {
      for (TarArchiveEntry header; (header = out.getNextEntry()) != null; ) {
        if (header.getSize() > 0) {
          String text = new String(Samples.textOf(out.readAllBytes()), ISO_8859_1);
          texts.put(header.getName().replace(".lz78", ""), text);
        }
      }
    }
    return texts;
  }

  private TarArchiveInputStream repacked(byte[] tar) throws IOException {
    byte[] bytes = TestArchives.repack(tar, Archive.TAR, options);
    return new TarArchiveInputStream(new ByteArrayInputStream(bytes), ISO_8859_1.name());
  }

  private Map<String, TarArchiveEntry> headers(RawTar tar) throws IOException {
    return TestArchives.headersOf(TestArchives.repack(tar.end(), Archive.TAR, options));
  }

  private String rawOutput(RawTar tar) throws IOException {
    return new String(TestArchives.repack(tar.end(), Archive.TAR, options), ISO_8859_1);
  }
}
