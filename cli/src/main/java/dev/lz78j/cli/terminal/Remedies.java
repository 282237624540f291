package dev.lz78j.cli.terminal;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.Target;
import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.UnsupportedFeatureException;
import java.nio.file.FileAlreadyExistsException;
import java.util.Set;

/**
 * What the user of one command can do about a failure.
 *
 * @param ignored the options that do nothing for the command, and so are never advised
 */
public record Remedies(String command, Set<String> ignored, Options options) {
  private static final String LARGER_HEAP = "enlarge the heap with JAVA_OPTS=-Xmx<size>";

  /** Returns the remedies for a failure that ends a run, which involve none of its settings. */
  public static Remedies general() {
    return new Remedies("", Set.of("--from", "--engine", "--dictionary"), Options.defaults());
  }

  /** Returns the advice, or an empty string if there is none. */
  String of(Throwable failure) {
    if (failure instanceof LimitExceededException e) {
      return switch (e.limit()) {
        case LENGTH -> "raise --max-length";
        case RULES -> "raise --max-rules";
        case NESTING -> "raise --max-nesting";
        case MEMORY -> forMemory();
      };
    } else if (failure instanceof OutOfMemoryError) {
      return LARGER_HEAP;
    } else if (failure instanceof FileAlreadyExistsException e && e.getFile() != null) {
      return "use -f to overwrite it";
    } else if (failure instanceof CorruptInputException) {
      return "get an intact copy" + offer("--from", ", or name the right format with --from");
    } else if (failure instanceof UnsupportedFeatureException) {
      return forUnsupported();
    } else if (failure instanceof UnrecognizedFormatException) {
      String cause = Diagnosis.cause(failure);
      return cause.contains("--from") || cause.contains("; ") ? "" : forUnrecognized();
    }
    return "";
  }

  private String forMemory() {
    boolean isLimited = options.memoryLimit() < Options.defaults().memoryLimit();
    return (isLimited ? "raise --memory" : LARGER_HEAP)
        + (options.engine() == Engine.INDEX ? offer("--engine", ", or use --engine auto") : "")
        + (options.target() == Target.Z
            ? ""
            : offer("--dictionary", ", or use a smaller --dictionary"));
  }

  private String forUnsupported() {
    return switch (command) {
      case "test" -> "test it with its own tool";
      case "decompress" -> "expand it with its own tool";
      case "transcode" -> "expand it with its own tool and pipe that into 'lz78 compress'";
      case "repack" -> "unpack it with its own tool, and repack a tar of the files";
      default -> "expand it with its own tool first";
    };
  }

  private String forUnrecognized() {
    return switch (command) {
      case "transcode" -> "use 'lz78 compress' for plain bytes, or name the format with --from";
      case "decompress" -> "name the format with --from, or copy plain bytes with -cf";
      default -> offer("--from", "name the format with --from");
    };
  }

  private String offer(String option, String advice) {
    return ignored.contains(option) ? "" : advice;
  }
}
