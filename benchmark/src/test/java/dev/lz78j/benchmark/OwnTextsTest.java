package dev.lz78j.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnTextsTest {
  @TempDir Path folder;
  @TempDir Path cache;

  @Test
  void plainFileIsMeasuredWhereItIs() throws IOException {
    Path file = Files.writeString(folder.resolve("notes.txt"), "some text");
    assertEquals(file, OwnTexts.file(file, cache).plain().get());
  }

  @Test
  void packedFileIsUnpackedAnewWhenItChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("a.grammar"), "S -> \"ab\"\n");
    assertFalse(OwnTexts.file(file, cache).packed().isPlain());
    assertEquals("ab", Files.readString(OwnTexts.file(file, cache).plain().get()));
    Files.writeString(file, "S -> \"abc\"\n");
    assertEquals("abc", Files.readString(OwnTexts.file(file, cache).plain().get()));
  }

  @Test
  void historyHasEveryRevisionOldestFirst() throws IOException {
    try {
      git("init", "-q");
    } catch (Unavailable e) {
      abort("needs git");
    }
    Path file = Files.createDirectory(folder.resolve("a folder")).resolve("read me");
    commit(Files.writeString(file, "one\n"));
    Files.delete(file);
    commit(file);
    commit(Files.writeString(file, "two\n"));
    assertEquals("one\ntwo\n", Files.readString(OwnTexts.history(file, cache).get()));
    commit(Files.writeString(file, "three\n"));
    assertEquals("one\ntwo\nthree\n", Files.readString(OwnTexts.history(file, cache).get()));
    assertThrows(IOException.class, () -> OwnTexts.history(folder.resolve("other"), cache));
  }

  private void commit(Path file) throws IOException {
    git("add", file);
    git("-c", "user.name=test", "-c", "user.email=", "commit", "-q", "--no-gpg-sign", "-m", "Edit");
  }

  private void git(Object... arguments) throws IOException {
    Command.tool("git", "-C", folder).with(arguments).make();
  }
}
