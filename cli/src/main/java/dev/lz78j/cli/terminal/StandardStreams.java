package dev.lz78j.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the command knows of the process around it.
 *
 * @param descriptors the directory in which the three streams are the files 0, 1 and 2, if any
 */
public record StandardStreams(
    InputStream in,
    OutputStream out,
    OutputStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    @Nullable Path descriptors) {

  /** Returns the streams of this process, without {@code PrintStream}s, which hide failures. */
  public static StandardStreams ofProcess() {
    return new StandardStreams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(1, "lz78.stdout.tty"),
        isTerminal(2, "lz78.stderr.tty"),
        Path.of("/dev/fd"));
  }

  /** Returns the regular file that a stream is redirected to, if that is known. */
  public Optional<Path> fileBehind(int descriptor) {
    return Optional.ofNullable(descriptors)
        .map(directory -> directory.resolve(Integer.toString(descriptor)))
        .filter(Files::isRegularFile);
  }

  /** Java has no {@code isatty}. The launcher sets a property, and Linux names the device. */
  private static boolean isTerminal(int descriptor, String property) {
    if (System.getProperty(property) != null) {
      return Boolean.getBoolean(property);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException e) {
      return false;
    }
  }
}
