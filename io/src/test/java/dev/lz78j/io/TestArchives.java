package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.io.Repacker.Archive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Makes and lists archives. A file is given as two arguments, its name and its bytes. */
final class TestArchives {
  private TestArchives() {}

  /** A header may stand in place of a name. */
  static byte[] tarOf(Object... files) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_STAR);
      for (int i = 0; i < files.length; i += 2) {
        TarArchiveEntry header =
            files[i] instanceof TarArchiveEntry given
                ? given
                : new TarArchiveEntry((String) files[i]);
        header.setSize(((byte[]) files[i + 1]).length);
        tar.putArchiveEntry(header);
        tar.write((byte[]) files[i + 1]);
        tar.closeArchiveEntry();
      }
    }
    return out.toByteArray();
  }

  /** The entries are deflated, and have data descriptors. */
  static byte[] zipOf(Object... files) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int i = 0; i < files.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) files[i]));
        zip.write((byte[]) files[i + 1]);
      }
    }
    return out.toByteArray();
  }

  static byte[] repack(byte[] archive, Archive kind, Options options) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Repacker.repack(Samples.sourceOf(archive), out, kind, options);
    return out.toByteArray();
  }

  /** Repacks into a tar, and returns the texts of its files by name. */
  static Map<String, byte[]> filesOf(byte[] archive, Options options) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (TarArchiveInputStream tar = open(repack(archive, Archive.TAR, options))) {
      for (TarArchiveEntry header; (header = tar.getNextEntry()) != null; ) {
        if (header.getSize() > 0) {
          files.put(header.getName(), Samples.textOf(tar.readAllBytes()));
        }
      }
    }
    return files;
  }

  static Map<String, TarArchiveEntry> headersOf(byte[] archive) throws IOException {
    Map<String, TarArchiveEntry> headers = new LinkedHashMap<>();
    try (TarArchiveInputStream tar = open(archive)) {
      for (TarArchiveEntry header; (header = tar.getNextEntry()) != null; ) {
        headers.put(header.getName(), header);
      }
    }
    return headers;
  }

  static void assertFiles(Map<String, byte[]> expected, Map<String, byte[]> actual) {
    assertEquals(expected.keySet(), actual.keySet());
    expected.forEach((name, text) -> assertArrayEquals(text, actual.get(name), name));
  }

  private static TarArchiveInputStream open(byte[] tar) {
    return new TarArchiveInputStream(new ByteArrayInputStream(tar), "UTF-8");
  }
}
