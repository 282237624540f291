package dev.lz78j.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the shell blocks of the README and of the recipes, in their order. A block of text right
 * after one is what it must print.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class RecipesTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath();
  private static final Pattern BLOCK =
      Pattern.compile("```sh\n([^`]*)```\n(?:\n```text\n([^`]*)```)?");
  private static final Pattern OTHER_TOOL = Pattern.compile("(?m)^(rg|ugrep|less|tar) ");

  @TempDir Path home;
  private Installation installation;

  @BeforeEach
  void install() throws IOException {
    installation = new Installation(home);
    Files.createSymbolicLink(home.resolve("lz78"), home.resolve("bin/lz78"));
    Files.createSymbolicLink(home.resolve("lz78.jar"), home.resolve("lib/lz78.jar"));
    try (Stream<Path> examples = Files.walk(ROOT.resolve("examples"))) {
      for (Path file : examples.toList()) {
        Files.copy(file, home.resolve(ROOT.relativize(file)));
      }
    }
  }

  @Test
  void theReadmeRunsAsWritten() throws Exception {
    for (MatchResult block : blocksOf("README.md")) {
      check(block);
    }
    assertEquals("status 0\n", installation.run("gzip -dc examples/revisions.gz | cmp - *.txt"));
  }

  @TestFactory
  Stream<DynamicTest> theRecipesRunAsWritten() throws IOException {
    return blocksOf("docs/recipes.md").stream()
        .map(block -> dynamicTest(block.group(1), () -> check(block)));
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      Stream<String> pages = docs.map(page -> "(docs/" + page.getFileName() + ")");
      assertEquals(
          List.of(),
          pages.filter(link -> link.endsWith(".md)") && !readme.contains(link)).toList());
    }
  }

  private static List<MatchResult> blocksOf(String page) throws IOException {
    List<MatchResult> blocks =
        BLOCK.matcher(Files.readString(ROOT.resolve(page))).results().toList();
    assertFalse(blocks.isEmpty());
    return blocks;
  }

  private void check(MatchResult block) throws Exception {
    for (MatchResult tool : OTHER_TOOL.matcher(block.group(1)).results().toList()) {
      String name = tool.group(1);
      assumeTrue(installation.run("command -v " + name).startsWith("/"), name + " is missing");
    }
    // Maven would run this test again.
    String script = "set -e; PATH=$JAVA_HOME/bin:$PATH; mvn() { :; }\n" + block.group(1);
    String said = installation.run(script);
    if (block.group(2) == null) {
      assertTrue(said.endsWith("status 0\n"), said);
    } else {
      assertEquals(block.group(2) + "status 0\n", said);
    }
  }
}
