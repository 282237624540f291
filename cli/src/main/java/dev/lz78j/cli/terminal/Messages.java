package dev.lz78j.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Standard error: whole lines, and below them a status line that is drawn over and over. */
public final class Messages {
  private final OutputStream err;
  private final boolean quiet;
  private final boolean verbose;
  private int statusWidth;

  public Messages(StandardStreams streams, boolean quiet, boolean verbose) {
    err = streams.err();
    this.quiet = quiet;
    this.verbose = verbose;
  }

  public boolean isVerbose() {
    return verbose;
  }

  /** Prints a line whatever the options say. */
  public void error(String text) {
    print("lz78: " + Escapes.line(text) + "\n");
  }

  /** Prints a line unless {@code -q} was given. */
  public void note(String text) {
    if (!quiet) {
      error(text);
    }
  }

  /** Prints a line if {@code -v} was given. */
  public void detail(String text) {
    if (verbose) {
      note(text);
    }
  }

  /** Prints {@code text} as it is, in place of the status line. */
  public synchronized void print(String text) {
    status("");
    write(text);
  }

  /** Prints to an output that may be the same terminal, with the status line out of the way. */
  public synchronized void printElsewhere(OutputStream out, String text) throws IOException {
    status("");
    out.write(text.getBytes(UTF_8));
  }

  /** Replaces the status line. It takes only spaces and returns, which every terminal knows. */
  public synchronized void status(String text) {
    if (statusWidth > 0 || !text.isEmpty()) {
      write("\r" + text + " ".repeat(Math.max(0, statusWidth - text.length())) + "\r");
      statusWidth = text.length();
    }
  }

  private void write(String text) {
    try {
      err.write(text.getBytes(UTF_8));
    } catch (IOException ignored) {
      // There is nowhere left to report this, and the exit status still tells the outcome.
    }
  }
}
