package dev.lz78j.cli.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  private static final Path DESCRIPTORS = Path.of("/dev/fd");
  private static final List<String> STDIN_NAMES =
      List.of("-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0");
  private static final String CLOSED = "standard input is closed";

  /** Returns the streams of this process, without {@code PrintStream}s, which hide failures. */
  public static StandardStreams ofProcess() {
    return new StandardStreams(
        wasStdinClosed() ? new ClosedInput() : new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(1, "lz78.stdout.tty"),
        isTerminal(2, "lz78.stderr.tty"),
        DESCRIPTORS);
  }

  /** Refuses a name for standard input if that is closed: it would lead to some other file. */
  public void requireOpen(List<String> operands) throws IOException {
    if (in instanceof ClosedInput && !Collections.disjoint(operands, STDIN_NAMES)) {
      throw new IOException(CLOSED);
    }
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

  /**
   * The launcher sets a property. Without it, the free descriptor 0 goes to the first file that the
   * JVM keeps open, its own modules. Had the user redirected those, they would be open twice.
   */
  private static boolean wasStdinClosed() {
    String property = System.getProperty("lz78.stdin.closed");
    if (property != null) {
      return Boolean.parseBoolean(property);
    } else if (!isModules(DESCRIPTORS.resolve("0"))) {
      return false;
    }
    try (Stream<Path> open = Files.list(DESCRIPTORS)) {
      return open.filter(StandardStreams::isModules).count() == 1;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isModules(Path file) {
    try {
      return Files.isSameFile(file, Path.of(System.getProperty("java.home"), "lib", "modules"));
    } catch (IOException e) {
      return false;
    }
  }

  private static final class ClosedInput extends InputStream {
    @Override
    public int read() throws IOException {
      throw new IOException(CLOSED);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return read();
    }
  }
}
