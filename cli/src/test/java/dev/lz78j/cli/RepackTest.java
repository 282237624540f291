package dev.lz78j.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RepackTest extends CommandFixture {
  @BeforeEach
  void writeZip() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(dir.resolve("in.zip")))) {
      zip.putNextEntry(new ZipEntry("d/a"));
      zip.write(TEXT);
    }
  }

  @Test
  void theEndingOfTheOutputChoosesZip() throws IOException {
    run("repack --to Z @in.zip -o @out.zip").succeeds();
    try (ZipFile zip = new ZipFile(dir.resolve("out.zip").toFile())) {
      byte[] entry = zip.getInputStream(zip.getEntry("d/a.Z")).readAllBytes();
      assertArrayEquals(TEXT, pipe(entry, "decompress --from Z").succeeds().bytes());
    }
  }

  @Test
  void standardOutputGetsATar() throws IOException {
    byte[] bytes = pipe(read("in.zip"), "repack").succeeds().bytes();
    try (TarArchiveInputStream tar = new TarArchiveInputStream(new ByteArrayInputStream(bytes))) {
      assertEquals("d/a.lz78", tar.getNextEntry().getName());
      assertArrayEquals(TEXT, pipe(tar.readAllBytes(), "decompress").succeeds().bytes());
    }
  }

  @Test
  void somethingElseLeavesNoOutput() throws IOException {
    pipe(TEXT, "repack -o @out.tar").saysInOneLine(1, "not a zip or tar");
    assertFiles("in.zip");
  }
}
