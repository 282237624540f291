package dev.lz78j.cli.terminal;

import dev.lz78j.codec.LimitExceededException;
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
  private Diagnosis() {}

  /** Describes wrong usage. */
  public static String of(ParameterException failure) {
    String cause = String.valueOf(failure.getMessage());
    CommandLine command = failure.getCommandLine();
    if (failure instanceof UnmatchedArgumentException unmatched
        && command.getParent() == null
        && !unmatched.isUnknownOption()) {
      cause = "unknown command '" + unmatched.getUnmatched().get(0) + "'";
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
        return "no such file or directory";
      } else if (e instanceof AccessDeniedException) {
        return "permission denied";
      }
      return e instanceof FileAlreadyExistsException ? "already exists" : "cannot be used";
    } else if (failure instanceof InvalidPathException) {
      return "not a file name in this locale's character set; try LC_ALL=C.UTF-8";
    } else if (failure instanceof OutOfMemoryError) {
      return "out of memory";
    } else if (failure instanceof IOException && failure.getMessage() != null) {
      return failure.getMessage();
    }
    return "unexpected failure: " + failure;
  }

  /** Returns whether more memory might prevent {@code failure}. */
  public static boolean isLackOfMemory(@Nullable Throwable failure) {
    return failure instanceof OutOfMemoryError
        || (failure instanceof LimitExceededException e
            && e.limit() == LimitExceededException.Limit.MEMORY);
  }
}
