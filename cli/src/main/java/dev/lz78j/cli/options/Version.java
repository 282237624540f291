package dev.lz78j.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version, which the build writes into a resource. */
final class Version implements IVersionProvider {
  private static final String RESOURCE = "/dev/lz78j/cli/version.txt";

  @Override
  public String[] getVersion() throws IOException {
    try (InputStream in = Objects.requireNonNull(Version.class.getResourceAsStream(RESOURCE))) {
      return new String[] {new String(in.readAllBytes(), UTF_8).strip()};
    }
  }
}
