package dev.lz78j.dist;

import dev.lz78j.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import picocli.AutoComplete;

/** Writes the {@code share} folder of the distribution. */
public final class SharedFiles {
  private SharedFiles() {}

  /** Takes the folder, and the time of the release. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    LocalDate date = OffsetDateTime.parse(args[1]).toLocalDate();
    write(share.resolve("man/man1"), "lz78.1", ManPage.of(Main.definition(), date));
    write(
        share.resolve("bash-completion/completions"),
        "lz78",
        AutoComplete.bash("lz78", Main.definition()));
  }

  private static void write(Path folder, String name, String text) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }
}
