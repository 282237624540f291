package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.io.OddTree.Level;
import dev.lz78j.io.Repacker.Archive;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GNU tar and bsdtar as judges: what they unpack of a repacked archive is the original tree. */
class RepackerToolsTest {
  /** Prints the type, mode, links, time and digest of everything in the tree. */
  private static final String DESCRIBE =
      """
      find tree -type f -printf '%p %m %n %Ts\\n' -o -printf '%p %y %l\\n' | LC_ALL=C sort
      find tree -type f -exec sha256sum {} + | LC_ALL=C sort
      """;

  /** Decompresses each file once and in place, so that hard links and times stay. */
  private static final String DECOMPRESS =
      """
      find tree -type f -exec sh -ec 'for f; do
        if test ! -e "../$(stat -c %i "$f").done"; then
          gzip -dc < "$f" > ../text; touch -r "$f" ../text; cat ../text > "$f"
          touch -r ../text "$f" "../$(stat -c %i "$f").done"
        fi
        mv "$f" "${f%.Z}"
      done' - {} +
      """;

  private static final long SEED = Long.getLong("seed", 0);

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "SHORT, tar -H v7 -cf in",
    "SHORT, tar -H ustar -cf in",
    "BYTES, tar -H oldgnu -S -cf in",
    "BYTES, tar -H gnu -S -V label -czf in",
    "BYTES, tar -H gnu -g snapshot -cf in",
    "BYTES, tar -H pax -S --sparse-version=0.0 -cf in",
    "BYTES, tar -H pax -S --sparse-version=0.1 -cf in",
    "BYTES, tar -H pax -S --sparse-version=1.0 --pax-option=uname=all -cf in",
    "BYTES, tar -H pax -g snapshot -V label -cf in",
    "SHORT, bsdtar --format v7 -cf in",
    "SHORT, bsdtar --format ustar -cf in",
    "LONG, bsdtar --format gnutar -cf in",
    "SPECIAL, bsdtar --format pax -cf in",
    "BYTES, bsdtar --format paxr --options hdrcharset=BINARY -cf in",
    "LONG, bsdtar --format zip -cf in",
    "LONG, zip -qry in.",
    "LONG, zip -qry -fz -Z bzip2 in."
  })
  void anOddTreeSurvives(Level level, String pack) throws Exception {
    Shell shell = new Shell(directory);
    shell.assume("tar --version | grep GNU && find --version && bsdtar --version && zip -h");
    Files.write(directory.resolve("pool"), Samples.prose(30_000));
    shell.run(OddTree.script(SEED + pack.hashCode(), level));
    shell.run(pack + " tree; test -e in || mv in. in");

    List<String> warnings = new ArrayList<>();
    Options options = Options.defaults().withTarget(Target.Z).withWarningListener(warnings::add);
    try (OutputStream out = Files.newOutputStream(directory.resolve("out"))) {
      Repacker.repack(Source.of(directory.resolve("in")), out, Archive.TAR, options);
    }
    assertEquals(List.of(), warnings);

    // A zip has no hard links.
    String describe = pack.contains("zip") ? DESCRIBE.replace("%n ", "") : DESCRIBE;
    String expected = shell.run(describe);
    for (String judge : List.of("tar", "bsdtar")) {
      String enter = "mkdir -p by-" + judge + "/x; cd by-" + judge + "/x\n";
      shell.run(enter + judge + " -xpf ../../out\n" + DECOMPRESS);
      assertEquals(expected, shell.run(enter + describe), judge);
    }
  }
}
