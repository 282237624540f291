package dev.lz78j.io;

import static dev.lz78j.io.Samples.bytes;
import static dev.lz78j.io.Samples.concat;
import static dev.lz78j.io.Samples.prose;
import static dev.lz78j.io.TestArchives.assertFiles;
import static dev.lz78j.io.TestArchives.filesOf;
import static dev.lz78j.io.TestArchives.zipOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.Zstd;
import dev.lz78j.codec.LimitExceededException.Limit;
import dev.lz78j.io.Repacker.Archive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;

/** The odd corners of zip. */
class RepackerZipTest {
  private static final byte[] TEXT = prose(3000);
  private static final int LZMA = 14;

  private final List<String> warnings = new ArrayList<>();
  private final Options options = Options.defaults().withWarningListener(warnings::add);
  @TempDir Path directory;

  @Test
  void aDosAttributeAloneMarksADirectory() throws IOException {
    byte[] zip = zipOf("logs", new byte[0], "logs\\a", TEXT);
    zip[indexOf(zip, "PK\1\2") + 38] = 0x10;
    Map<String, TarArchiveEntry> headers =
        TestArchives.headersOf(TestArchives.repack(zip, Archive.TAR, options));
    assertEquals(List.of("logs/", "logs/a.lz78"), List.copyOf(headers.keySet()));
    assertEquals(0755, headers.get("logs/").getMode());
  }

  @Test
  void aCutZipIsNotTheZipStoredInIt() throws IOException {
    for (byte[] inner : List.of(zipOf("inner", TEXT), zipOf())) {
      byte[] outer = zipOfRaw(0, inner, inner);
      for (byte[] file : List.of(outer, concat(bytes("#!/bin/sh\n"), outer))) {
        for (int missing = 1; missing < outer.length; missing += 5) {
          Path cut = directory.resolve("cut");
          Files.write(cut, Arrays.copyOf(file, file.length - missing));
          assertThrows(
              IOException.class,
              () ->
                  Repacker.repack(
                      Source.of(cut), OutputStream.nullOutputStream(), Archive.TAR, options));
        }
      }
    }
  }

  @Test
  void bytesOutsideTheZipAreNotDroppedInSilence() throws IOException {
    byte[] zip = zipOf("a", TEXT);
    assertThrows(CorruptInputException.class, () -> filesOf(concat(zip, zip), options));
    assertFiles(Map.of("a.lz78", TEXT), filesOf(concat(zip, new byte[99]), options));
    assertFiles(Map.of("a.lz78", TEXT), filesOf(concat(zip, bytes("more")), options));
    assertEquals(
        List.of("ignored the bytes after the zip data (offset " + zip.length + ")"), warnings);
  }

  @Test
  void theTwoNamesOfAnEntryAreCompared() throws IOException {
    byte[] zip = zipOf("a", TEXT);
    zip[indexOf(zip, "PK\1\2") + 46] = 'b';
    assertFiles(Map.of("b.lz78", TEXT), filesOf(zip, options));
    assertEquals(List.of("the directory's b is a in its local header (offset 0)"), warnings);
    assertThrows(CorruptInputException.class, () -> filesOf(zip, options.withStrict(true)));
  }

  @Test
  void namesInTwoEncodingsNeverMerge() throws IOException {
    assertFiles(Map.of("é.lz78", TEXT), filesOf(inCodePage437(zipOf("#", TEXT)), options));
    assertEquals(List.of("é: the name is not UTF-8; read as IBM437"), warnings);
    byte[] twins = inCodePage437(zipOf("#", TEXT, "é", TEXT));
    assertThrows(FileAlreadyExistsException.class, () -> filesOf(twins, options));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsLzmaWithAndWithoutAnEndMark(boolean hasEndMark) throws IOException {
    byte[] data = lzma(hasEndMark);
    assertFiles(Map.of("a.lz78", TEXT), filesOf(zipOfRaw(LZMA, data, TEXT), options));
    for (int i = 0; i < data.length; i++) {
      byte[] flipped = data.clone();
      flipped[i] ^= (byte) (1 << i % 8);
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(data, i))) {
        try {
          assertFiles(Map.of("a.lz78", TEXT), filesOf(zipOfRaw(LZMA, damaged, TEXT), options));
        } catch (CorruptInputException e) {
          Samples.assertBegins("a: bad zip data: ", e);
        }
      }
    }
  }

  @Test
  void anLzmaDictionaryCountsAsMemory() throws IOException {
    byte[] zip = zipOfRaw(LZMA, lzma(true), TEXT);
    zip[indexOf(zip, "PK\1\2") + 27] = 0x40; // A gigabyte of text
    Samples.assertExceeds(Limit.MEMORY, () -> filesOf(zip, options.withMemoryLimit(4 << 20)));
  }

  @Test
  void readsZstd() throws IOException {
    assertFiles(Map.of("a.lz78", TEXT), filesOf(zipOfRaw(93, Zstd.compress(TEXT), TEXT), options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Copy", "Deflate", "Deflate64", "BZip2", "LZMA", "LZMA:eos=off", "XZ"})
  void readsTheMethodsOf7Zip(String method) throws Exception {
    Shell shell = new Shell(directory);
    shell.assume("7z");
    Files.write(directory.resolve("a"), TEXT);
    shell.run("touch -d @1234567891.5 a; 7z a -tzip -mm=" + method + " in.zip a");
    byte[] zip = Files.readAllBytes(directory.resolve("in.zip"));
    assertFiles(Map.of("a.lz78", TEXT), filesOf(zip, options));
    String tar = new String(TestArchives.repack(zip, Archive.TAR, options), ISO_8859_1);
    assertTrue(tar.contains(" mtime=1234567891.5\n"));
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000_001, 3_000_000_001L})
  void keepsTheSecondsThatZipWrites(long seconds) throws Exception {
    Shell shell = new Shell(directory);
    shell.assume("zip -h");
    shell.run("touch -d @" + seconds + " a; zip in.zip a");
    byte[] zip = Files.readAllBytes(directory.resolve("in.zip"));
    TarArchiveEntry header =
        TestArchives.headersOf(TestArchives.repack(zip, Archive.TAR, options)).get("a.lz78");
    assertEquals(seconds, header.getLastModifiedTime().toInstant().getEpochSecond());
  }

  @ParameterizedTest
  @ValueSource(ints = {0x5855, 0x000d})
  void keepsTheTimesAndTheOwnerOfTheOldUnixFields(int id) throws IOException {
    RawZip zip = new RawZip("a", TEXT);
    zip.localExtras = RawZip.extra(id, 4, 1_600_000_001, 4, 1_500_000_003, 2, 501, 2, 20);
    TarArchiveEntry header = headerOf(zip);
    assertEquals(1_500_000_003_000L, header.getLastModifiedTime().toMillis());
    assertEquals(1_600_000_001_000L, header.getLastAccessTime().toMillis());
    assertEquals(List.of(501L, 20L), List.of(header.getLongUserId(), header.getLongGroupId()));

    zip.centralExtras = RawZip.extra(id, 4, 1_600_000_001, 4, 1_500_000_003);
    zip.localExtras = new byte[0];
    assertEquals(1_500_000_003_000L, headerOf(zip).getLastModifiedTime().toMillis());

    zip.localExtras =
        concat(RawZip.extra(0x5455, 1, 1, 4, 77), RawZip.extra(0x7855, 2, 65_000, 2, 9));
    assertEquals(77_000, headerOf(zip).getLastModifiedTime().toMillis());
    assertEquals(65_000, headerOf(zip).getLongUserId());
  }

  @ParameterizedTest
  @CsvSource({"a, 0, 0x21", "a, 0, 0x20", "a, 11, 0x01", "a, 3, 0x81a40001", "a/, 0, 0x11"})
  void theDosReadOnlyBitGivesTheModeThatUnzipGives(String name, int system, long attributes)
      throws Exception {
    RawZip zip = new RawZip(name, new byte[0]);
    zip.system = system;
    zip.attributes = attributes;
    Shell shell = new Shell(directory);
    shell.assume("unzip -v && stat -c %a .");
    Files.write(directory.resolve("in.zip"), zip.build());
    String mode = shell.run("umask 022; unzip -q in.zip; stat -c %a a").strip();
    assertEquals(mode, Integer.toOctalString(headerOf(zip).getMode()));
  }

  @Test
  void theSizeOfADirectoryWithoutContentIsIgnored() throws IOException {
    RawZip sized = new RawZip("d/", new byte[0]);
    RawZip bothSizes = new RawZip("d/", new byte[0]);
    bothSizes.storedSize = 4096;
    RawZip deflated = new RawZip("d/", new byte[] {3, 0});
    deflated.method = 8;
    deflated.crc = 0;
    RawZip byMode = new RawZip("d", new byte[0]);
    byMode.attributes = 040755 << 16;
    RawZip byDosAttribute = new RawZip("d", new byte[0]);
    byDosAttribute.attributes = 0x10;
    for (RawZip zip : List.of(sized, bothSizes, deflated, byMode, byDosAttribute)) {
      zip.size = 4096;
      assertEquals("d/", headerOf(zip).getName());
      assertEquals(
          0, Transcoder.test(Samples.sourceOf(zip.build()), options.withFormat(Format.ZIP)));
    }
    assertEquals(List.of(), warnings);
    assertThrows(CorruptInputException.class, () -> headerOf(new RawZip("d/", TEXT)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 6, 56, 1000, 200_000})
  void aZip64EndRecordMayHaveExtensibleData(int length) throws IOException {
    RawZip zip = new RawZip("a", TEXT);
    zip.extensible = Samples.noise(length);
    assertFiles(Map.of("a.lz78", TEXT), filesOf(zip.build(), options));
    assertEquals(List.of(), warnings);
  }

  @Test
  void extensibleDataAreFoundBehindAProgram() throws IOException {
    RawZip zip = new RawZip("a", TEXT);
    zip.extensible = Samples.noise(100);
    Source program = Samples.sourceOf(concat(bytes("#!/bin/sh\n"), zip.build()));
    assertEquals(TEXT.length, Transcoder.test(program, options.withFormat(Format.ZIP)));
  }

  private TarArchiveEntry headerOf(RawZip zip) throws IOException {
    byte[] tar = TestArchives.repack(zip.build(), Archive.TAR, options);
    return TestArchives.headersOf(tar).values().iterator().next();
  }

  private static byte[] lzma(boolean hasEndMark) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(new byte[] {9, 20, 5, 0, 0x5d, 0, 0, 0, 1});
    try (OutputStream lzma = new LZMAOutputStream(out, new LZMA2Options(0), hasEndMark)) {
      lzma.write(TEXT);
    }
    return out.toByteArray();
  }

  /** Returns a zip of one entry, whose {@code data} is {@code text} in some method. */
  private static byte[] zipOfRaw(int method, byte[] data, byte[] text) throws IOException {
    CRC32 crc = new CRC32();
    crc.update(text);
    ZipArchiveEntry entry = new ZipArchiveEntry("a");
    entry.setMethod(method);
    entry.setSize(text.length);
    entry.setCompressedSize(data.length);
    entry.setCrc(crc.getValue());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out)) {
      zip.addRawArchiveEntry(entry, new ByteArrayInputStream(data));
    }
    return out.toByteArray();
  }

  /** Renames the first entry, whose name is one byte, to an e with an acute accent. */
  private static byte[] inCodePage437(byte[] zip) {
    zip[30] = (byte) 0x82;
    zip[indexOf(zip, "PK\1\2") + 46] = (byte) 0x82;
    return zip;
  }

  private static int indexOf(byte[] zip, String signature) {
    return new String(zip, ISO_8859_1).indexOf(signature);
  }
}
