package dev.lz78j.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs shell scripts against an installed launcher, in an environment as bare as cron's. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LauncherTest {
  private static final String WITHOUT_LAUNCHER =
      "\"$JAVA_HOME/bin/java\" -jar \"$HOME/lib/lz78.jar\"";

  @TempDir Path home;
  private Installation installation;

  @BeforeEach
  void install() throws IOException {
    installation = new Installation(home);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "LC_ALL=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void namesNeedNotBeAscii(String locale) throws Exception {
    String script = "mkdir été; cd été; echo a >März; " + locale + " lz78 -v --rm März; ls";
    assertSays(script, "lz78: März: removed", "März.lz78");
  }

  @Test
  void aNameThatTheJvmCannotTakeGetsTheTrueCause() throws Exception {
    String name = "echo a >a; name=$(printf 'm\\344rz'); ";
    assertSays(name + "cp a $name; lz78 $name", "character set", "status 1");
    assertSays(name + "lz78 a -o $name.lz78", "character set", "status 1");
    assertSays(name + "mkdir $name.d; cp a $name.d; cd $name.d; lz78 a", "working directory");
    assertSays("echo a >ä; " + WITHOUT_LAUNCHER + " ä", "LC_ALL=C.UTF-8", "status 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lz78",
        "lz78 -c /dev/stdin",
        "lz78 compare /dev/fd/0",
        "lz78 ncd - script",
        WITHOUT_LAUNCHER
      })
  void aClosedStandardInputIsAnError(String command) throws Exception {
    assertSays(command + " <&- >out", "standard input is closed", "status 1");
  }

  @Test
  void theModulesOfTheJvmCanStillBeRedirected() throws Exception {
    String modules = " extract --length 4 >out <\"$JAVA_HOME/lib/modules\"";
    assertEquals("4\nstatus 0\n", installation.run(WITHOUT_LAUNCHER + modules + "; wc -c <out"));
  }

  @Test
  void closedStreamsMatterOnlyIfTheyAreUsed() throws Exception {
    assertSays("echo a >a; lz78 -c a <&- >&-", "stdout: cannot write", "status 1");
    assertEquals("a\nstatus 0\n", installation.run("lz78 a <&- >&- 2>&- && lz78 -dc a.lz78"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_OPTS=-XX:+UseG1GC",
        "_JAVA_OPTIONS=-XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC",
        "JDK_JAVA_OPTIONS=@options"
      })
  void theUserMayChooseTheCollector(String setting) throws Exception {
    assertSays("echo -XX:+UseG1GC >options; " + setting + " lz78 --version", "status 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM", "HUP"})
  void aSignalOnTheFirstRunLeavesNothing(String signal) throws Exception {
    // This JVM sends the signal to the launcher, whose process number ends the scratch folder's
    // name.
    Path java = Files.createDirectories(home.resolve("jvm/bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\nfor s in lib/lz78.jsa.*; do kill -s " + signal + " ${s##*.}; done\n");
    assertTrue(java.toFile().setExecutable(true));
    String launch = "JAVA_HOME=jvm env --default-signal lz78 -V";
    assertSays(
        "rm lib/lz78.jsa; " + launch + " || echo left $(ls lib).", "left launch.sh lz78.jar.");
  }

  private void assertSays(String script, String... parts) throws Exception {
    String said = installation.run(script);
    for (String part : parts) {
      assertTrue(said.contains(part), said);
    }
  }
}
