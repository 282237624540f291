package dev.lz78j.io.format.repair;

import static dev.lz78j.io.format.ReaderProbe.ascii;
import static dev.lz78j.io.format.ReaderProbe.join;
import static dev.lz78j.io.format.rules.GrammarProbe.assertFails;
import static dev.lz78j.io.format.rules.GrammarProbe.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import dev.lz78j.io.format.rules.GrammarProbe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RePairFormatTest {
  private final GrammarProbe probe = new GrammarProbe(new RePairFormat());

  @TempDir Path folder;

  private String read(byte[] rules, byte[] start) throws IOException {
    Path rulesFile = Files.write(folder.resolve("g.R"), rules);
    Path startFile = Files.write(folder.resolve("g.C"), start);
    String text = probe.text(rulesFile);
    assertEquals(text, probe.text(startFile));
    return text;
  }

  private static byte[] ints(long... values) {
    return numbers(32, values);
  }

  private void assertCorrupt(String cause, byte[] rules, byte[] start) {
    assertFails(CorruptInputException.class, cause, () -> read(rules, start));
  }

  @Test
  void readsTheCorpus() throws IOException {
    for (String variant : List.of(".R", ".C", "-int.R", "-bigrepair.R")) {
      probe.assertReadsCorpus("abra" + variant, "alice" + variant);
    }
  }

  @Test
  void tellsTheVariantsApartAtEveryAlphabetSize() throws IOException {
    for (int size = 1; size <= 256; size++) {
      byte[] map = new byte[size];
      for (int i = 0; i < size; i++) {
        map[i] = (byte) (size - 1 - i);
      }
      byte[] rule = ints(size - 1, 0);
      String last = String.valueOf((char) (size - 1));
      assertEquals("\0" + last, read(join(ints(size), map, rule), ints(size)));
      assertEquals(last + "\0", read(join(ints(size), rule), ints(size)));
    }
  }

  @Test
  void readsGrammarsWithoutRules() throws IOException {
    assertEquals("", read(ints(0), ints()));
    assertEquals("ba", read(join(ints(2), ascii("ab")), ints(1, 0)));
    assertEquals("ba", read(ints(256), ints('b', 'a')));
  }

  @Test
  void refusesOnlyTerminalsThatAreNoBytes() throws IOException {
    assertEquals("ab", read(ints(1000, 'a', 'b'), ints(1000)));
    assertFails(
        UnsupportedFeatureException.class,
        "terminal 256 in the .R file is above 255",
        () -> read(ints(1000, 'a', 256), ints(1000)));
  }

  @Test
  void validatesBothFiles() {
    assertCorrupt(".R file is truncated", new byte[3], ints());
    assertCorrupt(".R file is truncated", ints(256, 'a'), ints());
    assertCorrupt(".C file is truncated", ints(256), new byte[5]);
    assertCorrupt(".R file uses symbol 256", ints(256, 'a', 256), ints('a'));
    assertCorrupt(".C file uses symbol 257", ints(256, 'a', 'b'), ints(257));
    assertCorrupt(".C file uses symbol 4294967295", ints(256), ints(-1));
  }

  @Test
  void needsTwoFiles() throws IOException {
    Path lonely = Files.write(folder.resolve("lonely.R"), ints(0));
    assertFails(NoSuchFileException.class, "lonely.C", () -> probe.text(lonely));
    Path misnamed = Files.write(folder.resolve("R"), ints(0));
    assertFails(UnrecognizedFormatException.class, "NAME.R", () -> probe.text(misnamed));
    assertFails(UnrecognizedFormatException.class, "stream", () -> probe.text(ints(0)));
  }
}
