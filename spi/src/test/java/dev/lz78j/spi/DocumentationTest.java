package dev.lz78j.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every Java block of the README and of {@code docs/}. A block is imports and
 * then statements. It runs with assertions on, in a directory that holds only {@code examples/}.
 */
class DocumentationTest {
  private static final Path ROOT = Path.of("..");
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final boolean HAS_SPARK = Boolean.getBoolean("lz78j.spark");

  /** What the examples need of the options that spark-submit passes. */
  private static final List<String> SPARK_OPTIONS =
      Stream.of("java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")
          .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
          .toList();

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> examplesRun() throws IOException {
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(ROOT.resolve("README.md")), docs).sorted().toList()) {
        if (page.toString().endsWith(".md")) {
          examples.addAll(Example.allOf(ROOT.relativize(page).toString(), Files.readString(page)));
        }
      }
    }
    assertFalse(examples.isEmpty());
    assertEquals(List.of(), compile(examples.stream().filter(DocumentationTest::canRun).toList()));
    return examples.stream()
        .map(
            example ->
                dynamicTest(
                    example.getName(),
                    () -> {
                      assumeTrue(canRun(example), example.getName() + " needs -Pspark");
                      ChildJvm run = run(example);
                      assertEquals(0, run.status(), example.getName() + "\n" + run.output());
                    }));
  }

  @Test
  void failuresNameTheLineOfThePage() throws Exception {
    String page = "# Title\n\n```java\nimport java.util.List;\n\nint one = 1;\n%s\n```\n";
    List<String> errors = compile(Example.allOf("a.md", page.formatted("List.off(one);")));
    assertTrue(errors.get(0).startsWith("a.md:7: "), errors.toString());

    List<Example> failing = Example.allOf("a.md", page.formatted("assert one == 2;"));
    assertEquals(List.of(), compile(failing));
    ChildJvm run = run(failing.get(0));
    assertEquals(1, run.status());
    assertTrue(run.output().contains("a_md_3.java:7"), run.output());
  }

  private static boolean canRun(Example example) {
    return HAS_SPARK || !example.needsSpark();
  }

  /** Returns the errors, each with its page and line. */
  private List<String> compile(List<Example> examples) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-cp", CLASS_PATH, "-d", scratch.toString());
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, diagnostics, options, null, examples)
        .call();
    return diagnostics.getDiagnostics().stream()
        .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
        .map(error -> pageOf(error) + ":" + error.getLineNumber() + ": " + error.getMessage(null))
        .toList();
  }

  private static String pageOf(Diagnostic<? extends JavaFileObject> error) {
    return error.getSource() instanceof Example example ? example.page : "javac";
  }

  private ChildJvm run(Example example) throws IOException, InterruptedException {
    Path directory = Files.createTempDirectory(scratch, "run");
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      for (Path file : files.toList()) {
        Files.copy(file, directory.resolve(ROOT.relativize(file)));
      }
    }
    String classPath = scratch + File.pathSeparator + CLASS_PATH;
    List<String> arguments = new ArrayList<>(example.needsSpark() ? SPARK_OPTIONS : List.of());
    arguments.addAll(List.of("-ea", "-cp", classPath, example.className));
    return ChildJvm.run(directory, arguments.toArray(String[]::new));
  }
}
