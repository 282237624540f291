package dev.lz78j.io.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingFileTest {
  @TempDir Path folder;

  @Test
  void aMissingDirectoryIsReportedForTheTarget() {
    Path target = folder.resolve("missing/a.lz78");
    IOException e = assertThrows(NoSuchFileException.class, () -> new PendingFile(target, false));
    assertEquals(target.toString(), e.getMessage());
  }

  @Test
  void aFailedRenameIsReportedForTheTarget() throws IOException {
    Path target = folder.resolve("a.lz78");
    try (PendingFile file = new PendingFile(target, true)) {
      Files.createDirectories(target.resolve("occupied"));
      FileSystemException e = assertThrows(FileSystemException.class, file::commit);
      assertEquals(target.toString(), e.getFile());
      assertFalse(e.getMessage().contains(".tmp"), e.getMessage());
    }
  }
}
