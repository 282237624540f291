package dev.lz78j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zips that the commands for compressed files meet. */
class ZipInputTest extends CommandFixture {
  @Test
  void soundZipsPassTheTest() throws IOException {
    write("d/a.zip", zip());
    write("d/b.docx", zip());
    write("d/gzip.jar", gzip(noise(1000)));
    String said = run("test -rv @d").succeeds().err();
    assertEquals(3, said.lines().filter(line -> line.endsWith("OK, a text of 1000 bytes")).count());
    pipe(zip(), "-tv").saysInOneLine(0, "OK, a text of 1000 bytes");
  }

  @ParameterizedTest
  @CsvSource({"a.zip, 0", "a.JAR, 3", "a.zip, 500", "unnamed, 500", "a.jar, 1100"})
  void aCutZipFailsTheTest(String name, int length) throws IOException {
    write("d/" + name, Arrays.copyOf(zip(), length));
    run("test -r @d").saysInOneLine(1, name);
  }

  @Test
  void aDamagedEntryFailsTheTest() throws IOException {
    byte[] zip = zip();
    zip[500] ^= 1;
    write("a.zip", zip);
    run("test @a.zip").saysInOneLine(1, "CRC");
    pipe(zip, "test").saysInOneLine(1, "CRC");
  }

  @Test
  void convertingLeavesAZipAsItIs() throws IOException {
    write("d/a.zip", zip());
    run("transcode -r --rm @d").saysInOneLine(0, "skipped: a zip archive", "lz78 repack");
    run("transcode --from zip --rm @d/a.zip").saysInOneLine(0, "not removed");
    assertFiles("d/a.zip", "d/a.zip.lz78");
  }

  @Test
  void aTarWithTheEndingOfAJarIsAWarning() throws IOException {
    write("a.zip", zip());
    assertEquals("", run("repack @a.zip -o @b.zip").succeeds().err());
    assertEquals("", run("repack @a.zip -o @b.tar").succeeds().err());
    run("repack @a.zip -o @b.jar").saysInOneLine(0, "warning: the ending .jar");
  }

  private static byte[] zip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("entry"));
      zip.write(noise(1000));
    }
    return bytes.toByteArray();
  }
}
