package dev.lz78j.cli.terminal;

import dev.lz78j.io.UnrecognizedFormatException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a failure into the words of one line: file, cause, offset, remedy. */
public final class Diagnosis {
  private static final String UNKNOWN_FORMAT = "not in a known compressed format";

  private Diagnosis() {}

  /** Describes wrong usage. */
  public static String of(ParameterException failure) {
    String cause = String.valueOf(failure.getMessage());
    CommandLine command = failure.getCommandLine();
    if (failure instanceof UnmatchedArgumentException unmatched
        && command.getParent() == null
        && !unmatched.isUnknownOption()) {
      cause = "unknown command '" + unmatched.getUnmatched().get(0) + "'";
    } else if (failure instanceof UnmatchedArgumentException unmatched
        && unmatched.getUnmatched().contains("--fasta")) {
      cause = "--fasta drops headers and line breaks, so only commands that study a text take it";
    }
    return Character.toLowerCase(cause.charAt(0))
        + cause.substring(1)
        + "; see '"
        + command.getCommandSpec().qualifiedName()
        + " --help'";
  }

  /** Describes a failure on {@code input}, if any. If it concerns another file, both are named. */
  public static String of(@Nullable String input, Throwable failure, Remedies remedies) {
    StringJoiner line = new StringJoiner(": ");
    if (input != null) {
      line.add(input);
    }
    if (failure instanceof FileSystemException e
        && e.getFile() != null
        && !e.getFile().equals(input)) {
      line.add(e.getFile());
    }
    String remedy = remedies.of(failure);
    return line.add(cause(failure)) + (remedy.isEmpty() ? "" : "; " + remedy);
  }

  /** Returns what went wrong, without the name of a file. */
  public static String cause(Throwable failure) {
    if (failure instanceof FileSystemException e) {
      if (e.getReason() != null) {
        return e.getReason();
      } else if (e instanceof NoSuchFileException) {
        return causeOfAbsence(String.valueOf(e.getFile()));
      } else if (e instanceof AccessDeniedException) {
        return "permission denied";
      }
      return e instanceof FileAlreadyExistsException ? "already exists" : "cannot be used";
    } else if (failure instanceof InvalidPathException) {
      return garbled("the name");
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory";
    } else if (failure instanceof UnrecognizedFormatException
        && String.valueOf(failure.getMessage()).startsWith(UNKNOWN_FORMAT)) {
      return UNKNOWN_FORMAT; // What follows is advice for Java programs.
    } else if (failure instanceof IOException && failure.getMessage() != null) {
      return failure.getMessage();
    }
    return "unexpected failure: " + failure;
  }

  /** Returns whether the JVM has put U+FFFD for bytes of {@code name} that it could not decode. */
  public static boolean isGarbled(String name) {
    return name.indexOf('\ufffd') >= 0;
  }

  /** Returns the cause and remedy for a name that the JVM cannot take. */
  public static String garbled(String subject) {
    String charset = System.getProperty("native.encoding", "");
    return subject
        + " is not valid in this locale's character set, "
        + charset
        + (charset.equals("UTF-8") ? "; rename it" : "; try LC_ALL=C.UTF-8");
  }

  private static String causeOfAbsence(String file) {
    if (isGarbled(file)) {
      return garbled("the name");
    }
    boolean isLost = !new File(file).isAbsolute() && isGarbled(System.getProperty("user.dir", ""));
    return isLost ? garbled("the working directory's name") : "no such file or directory";
  }
}
