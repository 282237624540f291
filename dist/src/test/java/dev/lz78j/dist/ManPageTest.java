package dev.lz78j.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.cli.Main;
import dev.lz78j.cli.commands.Commands;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

class ManPageTest {
  @Test
  void describesEveryCommandAndOption() {
    String page = ManPage.of(Main.definition(), LocalDate.EPOCH).replace("\\-", "-");
    for (String name : Commands.NAMES) {
      assertTrue(page.contains("\n.SS " + name + "\n"), name);
      for (OptionSpec option : Commands.named(name).spec().options()) {
        assertTrue(page.contains(String.join(", ", option.names())), option.longestName());
      }
    }
    assertTrue(page.contains("It ignores --engine, --dictionary, --max-nesting."));
    assertEquals(1, page.lines().filter(line -> line.contains("fB--engine")).count());
  }
}
