package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The methods of {@link Transcoder} that go from one file to another. */
class FileConversionTest {
  private static final byte[] TEXT = "to be or not to be\n".repeat(500).getBytes(US_ASCII);

  enum Method {
    TRANSCODE,
    COMPRESS,
    DECOMPRESS;

    void run(Path source, Path target, Options options, CopyOption... how) throws IOException {
      switch (this) {
        case TRANSCODE -> Transcoder.transcode(source, target, options, how);
        case COMPRESS -> Transcoder.compress(source, target, options, how);
        case DECOMPRESS -> Transcoder.decompress(source, target, options, how);
      }
    }

    byte[] resultFor(Path gzip) throws IOException {
      return switch (this) {
        case TRANSCODE -> Transcoder.compress(TEXT);
        case COMPRESS -> Transcoder.compress(Files.readAllBytes(gzip));
        case DECOMPRESS -> TEXT;
      };
    }
  }

  private final List<String> warnings = new ArrayList<>();
  private final Options options = Options.defaults().withWarningListener(warnings::add);

  @TempDir Path folder;
  private Path gzip;
  private Path old;

  @BeforeEach
  void writeFiles() throws IOException {
    gzip = gzip("a.gz", TEXT);
    old = Files.writeString(folder.resolve("old"), "old");
  }

  @Test
  void compressesAndDecompresses() throws IOException {
    Path plain = Files.write(folder.resolve("a.txt"), TEXT);
    Path lz78 = folder.resolve("a.lz78");
    Report report = Transcoder.compress(plain, lz78);
    assertEquals(Format.PLAIN, report.format());
    assertEquals(Files.size(lz78), report.outputSize());
    assertEquals(TEXT.length, Transcoder.decompress(lz78, folder.resolve("b.txt")));
    assertArrayEquals(TEXT, Files.readAllBytes(folder.resolve("b.txt")));

    Transcoder.compress(plain, folder.resolve("a.Z"), options.withTarget(Target.Z));
    try (InputStream in = new ZCompressorInputStream(Files.newInputStream(folder.resolve("a.Z")))) {
      assertArrayEquals(TEXT, in.readAllBytes());
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void anEmptyFileComesBack() throws IOException {
    Transcoder.compress(Files.createFile(folder.resolve("empty")), folder.resolve("e.lz78"));
    assertEquals(
        0, Transcoder.decompress(folder.resolve("e.lz78"), old, options, REPLACE_EXISTING));
    assertEquals(0, Files.size(old));
  }

  @ParameterizedTest
  @EnumSource
  void replacesOnlyWhenAsked(Method method) throws IOException {
    assertThrows(FileAlreadyExistsException.class, () -> method.run(gzip, old, options));
    assertThrows(
        UnsupportedOperationException.class, () -> method.run(gzip, old, options, COPY_ATTRIBUTES));
    assertUntouched();

    for (Path target : List.of(old, folder.resolve("new"))) {
      method.run(gzip, target, options, REPLACE_EXISTING);
      assertArrayEquals(method.resultFor(gzip), Files.readAllBytes(target));
    }
    assertEquals(List.of("a.gz", "new", "old"), names());
  }

  @ParameterizedTest
  @EnumSource
  void theOldTargetStaysUntilTheNewOneIsWhole(Method method) throws IOException {
    List<Long> sizes = new ArrayList<>();
    Options watching =
        options.withProgressListener((done, share) -> sizes.add(old.toFile().length()));
    method.run(gzip, old, watching, REPLACE_EXISTING);
    assertEquals(List.of(3L), sizes.stream().distinct().toList());
  }

  @ParameterizedTest
  @EnumSource
  void aFailureChangesNothing(Method method) throws IOException {
    Options tight = options.withMaxLength(10);
    assertThrows(
        LimitExceededException.class, () -> method.run(gzip, old, tight, REPLACE_EXISTING));
    assertThrows(
        NoSuchFileException.class,
        () -> method.run(folder.resolve("missing"), old, options, REPLACE_EXISTING));
    assertUntouched();
  }

  @ParameterizedTest
  @EnumSource(names = {"TRANSCODE", "DECOMPRESS"})
  void damageAtTheEndChangesNothing(Method method) throws IOException {
    byte[] whole = Files.readAllBytes(gzip);
    Files.write(gzip, Arrays.copyOf(whole, whole.length - 1));
    assertThrows(
        CorruptInputException.class, () -> method.run(gzip, old, options, REPLACE_EXISTING));
    assertUntouched();
  }

  @ParameterizedTest
  @EnumSource
  @DisabledOnOs(OS.WINDOWS)
  void neverReplacesTheSourceOrADirectory(Method method) throws IOException {
    byte[] before = Files.readAllBytes(gzip);
    Path link = Files.createSymbolicLink(folder.resolve("link"), gzip);
    Path directory = Files.createDirectory(folder.resolve("directory"));
    for (Path[] pair : new Path[][] {{gzip, gzip}, {link, gzip}, {gzip, link}, {gzip, directory}}) {
      FileSystemException refusal =
          assertThrows(
              FileSystemException.class,
              () -> method.run(pair[0], pair[1], options, REPLACE_EXISTING));
      assertTrue(refusal.getReason().startsWith("the target is "), refusal.toString());
    }
    assertArrayEquals(before, Files.readAllBytes(link));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacesALinkAndNotWhatItPointsTo() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), old);
    Transcoder.decompress(gzip, link, options, REPLACE_EXISTING);
    assertFalse(Files.isSymbolicLink(link));
    assertEquals("old", Files.readString(old));
  }

  @ParameterizedTest
  @EnumSource
  void worksInAnotherFileSystem(Method method) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path target = Files.writeString(zip.getPath("old"), "old");
      method.run(gzip, target, options, REPLACE_EXISTING);
      assertArrayEquals(method.resultFor(gzip), Files.readAllBytes(target));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TRANSCODE", "DECOMPRESS"})
  void plainInputIsToldTheRemedy(Method method) throws IOException {
    Path target = folder.resolve("new");
    assertEquals(
        "not in a known compressed format; use Transcoder.compress for plain bytes,"
            + " or name the format with Options.withFormat",
        assertThrows(UnrecognizedFormatException.class, () -> method.run(old, target, options))
            .getMessage());
    assertUntouched();
  }

  @ParameterizedTest
  @CsvSource({
    "b.gz, LZ78, .gz, lz78 data that is written",
    "b.ZIP, LZ78, .zip, lz78 data that is written",
    "b.tar, Z, .tar, z data that is written",
    "b.lz78, Z, .lz78, z data that is written",
    "b.Z, LZ78, .Z, lz78 data that is written; for .Z use Options.withTarget(Target.Z)"
  })
  void aMisleadingEndingIsAWarning(String name, Target target, String ending, String rest)
      throws IOException {
    Report report = Transcoder.transcode(gzip, folder.resolve(name), options.withTarget(target));
    assertEquals(
        List.of("the ending " + ending + " names another format than the " + rest), warnings);
    assertEquals(warnings, report.warnings());
    Options quiet = Options.defaults().withTarget(target).withStrict(true);
    assertEquals(
        warnings,
        Transcoder.compress(old, folder.resolve(name), quiet, REPLACE_EXISTING).warnings());
  }

  @ParameterizedTest
  @CsvSource({"b.lz78, LZ78", "b.tar.LZ78, LZ78", "b.taz, Z", "b.bin, Z", "b, LZ78"})
  void otherEndingsAreNone(String name, Target target) throws IOException {
    Report report = Transcoder.transcode(gzip, folder.resolve(name), options.withTarget(target));
    assertEquals(List.of(), report.warnings());
  }

  @Test
  void theEndingOfATextIsJudgedByItsBytes() throws IOException {
    Transcoder.decompress(gzip("twice", Files.readAllBytes(gzip)), folder.resolve("b.gz"), options);
    Transcoder.decompress(gzip("b.grammar.gz", TEXT), folder.resolve("b.grammar"), options);
    Transcoder.decompress(gzip, folder.resolve("b.tar"), options);
    assertEquals(List.of(), warnings);
    Transcoder.decompress(gzip, folder.resolve("c.gz"), options);
    assertEquals(
        List.of("the ending .gz names another format than the plain data that is written"),
        warnings);
  }

  @Test
  void theReportHasTheWarningsOfTheSourceToo() throws IOException {
    Path grammar = Files.writeString(folder.resolve("a.grammar"), "S -> A A\nA -> 'a'");
    Report report = Transcoder.transcode(grammar, folder.resolve("b.gz"), options);
    assertEquals(2, warnings.size());
    assertEquals(warnings, report.warnings());
  }

  private Path gzip(String name, byte[] text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(text);
    }
    return folder.resolve(name);
  }

  private void assertUntouched() throws IOException {
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("a.gz", "old"), names());
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
