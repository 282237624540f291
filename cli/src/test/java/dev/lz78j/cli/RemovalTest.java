package dev.lz78j.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.batch.Removal;
import dev.lz78j.cli.files.Links;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.terminal.Messages;
import dev.lz78j.cli.terminal.Remedies;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RemovalTest extends CommandFixture {
  private Removal removal;

  @BeforeEach
  void startOnASource() throws IOException {
    NamedInput input = new NamedInput(List.of(write("a.gz", gzip(TEXT))));
    StandardStreams streams = StandardStreams.ofProcess();
    Options options = Options.defaults();
    Context context =
        new Context(
            streams,
            new Messages(streams, true, false),
            Remedies.general(),
            options,
            source -> source,
            false);
    removal = new Removal(new Attempt(context, input, options), new Links());
  }

  @Test
  void aDamagedOutputIsNoticed() throws IOException {
    byte[] packed = pipe(TEXT, "compress").bytes();
    removal.verify(write("whole", packed), Format.LZ78);
    Path cut = write("cut", Arrays.copyOf(packed, packed.length - 1));
    assertThrows(IOException.class, () -> removal.verify(cut, Format.LZ78));
  }

  @Test
  void anOutputWithoutChecksumIsComparedWithTheSource() throws IOException {
    removal.verify(write("same", pipe(TEXT, "compress --to Z").bytes()), Format.Z);
    for (int length : new int[] {TEXT.length - 1, TEXT.length + 1}) {
      Path other = write("other", pipe(Arrays.copyOf(TEXT, length), "compress --to Z").bytes());
      assertThrows(IOException.class, () -> removal.verify(other, Format.Z));
    }
  }

  @Test
  void aSourceThatGrewIsKept() throws IOException {
    Path output = write("a", TEXT);
    Files.write(dir.resolve("a.gz"), gzip(TEXT), APPEND);
    assertThrows(IOException.class, () -> removal.remove(output));
    assertFiles("a", "a.gz");
  }
}
