package dev.lz78j.cli.terminal;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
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
  private static final String LARGER_HEAP = "enlarge the heap with JAVA_OPTS=-Xmx<size>";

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
  public static String of(@Nullable String input, Throwable failure, Options options) {
    StringJoiner line = new StringJoiner(": ");
    if (input != null) {
      line.add(input);
    }
    if (failure instanceof FileSystemException e
        && e.getFile() != null
        && !e.getFile().equals(input)) {
      line.add(e.getFile());
    }
    String remedy = remedy(failure, options);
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

  private static String remedy(Throwable failure, Options options) {
    if (failure instanceof LimitExceededException e) {
      return switch (e.limit()) {
        case LENGTH -> "raise --max-length";
        case RULES -> "raise --max-rules";
        case NESTING -> "raise --max-nesting";
        case MEMORY -> memoryRemedy(options);
      };
    } else if (failure instanceof OutOfMemoryError) {
      return LARGER_HEAP;
    } else if (failure instanceof FileAlreadyExistsException e && e.getFile() != null) {
      return "use -f to overwrite it";
    } else if (failure instanceof CorruptInputException) {
      return "get an intact copy, or name the right format with --from";
    } else if (failure instanceof UnsupportedFeatureException) {
      return "expand it with its own tool and pipe that into 'lz78 compress'";
    } else if (failure instanceof UnrecognizedFormatException
        && !cause(failure).contains("--from")
        && !cause(failure).contains("; ")) {
      return "use 'lz78 compress' for plain bytes, or name the format with --from";
    }
    return "";
  }

  private static String memoryRemedy(Options options) {
    long byDefault = Options.defaults().memoryLimit();
    String more = options.memoryLimit() < byDefault ? "raise --memory" : LARGER_HEAP;
    return more
        + (options.engine() == Engine.INDEX ? ", use --engine auto" : "")
        + ", or write with a smaller --dictionary";
  }
}
