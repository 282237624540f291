package dev.lz78j.cli.commands;

import dev.lz78j.cli.batch.Attempt;
import dev.lz78j.cli.batch.Batch;
import dev.lz78j.cli.batch.Context;
import dev.lz78j.cli.batch.InputFinder;
import dev.lz78j.cli.batch.Removal;
import dev.lz78j.cli.files.FileNames;
import dev.lz78j.cli.files.InputGuard;
import dev.lz78j.cli.files.Links;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.files.Output;
import dev.lz78j.cli.files.OutputEndings;
import dev.lz78j.cli.files.Targets;
import dev.lz78j.cli.options.Flag;
import dev.lz78j.cli.options.Operands;
import dev.lz78j.cli.options.OutputFlags;
import dev.lz78j.cli.options.UsageException;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A command that makes one output of each input, by default a file beside it. */
abstract class ConvertingCommand extends Subcommand {
  final Operands operands = new Operands(syntax);
  final OutputFlags output = new OutputFlags(syntax);

  private final Flag remove =
      syntax.flag("--rm", "Remove each source once its output is synced and verified.");

  private final Flag keep = syntax.flag("-k --keep", "Keep each source, as is the default.");
  private final Flag suffix =
      syntax.option(
          "-S --suffix",
          "SUFFIX",
          "Also take SUFFIX for the ending of compressed inputs. For compress, the ending to write.");

  ConvertingCommand(String purpose, String examples) {
    super(purpose, examples);
  }

  /** Returns the format of the outputs. */
  abstract Format format();

  /** Returns whether plain files in a directory are to be skipped. */
  abstract boolean needsCompressedInput();

  abstract void convert(Attempt attempt, OutputStream out) throws IOException;

  /** Returns the name of the output beside {@code input}. */
  String outputName(NamedInput input, Options options) throws IOException {
    return FileNames.withEnding(input, Objects.requireNonNull(ending(options)), options);
  }

  /** Returns the ending of the outputs, if they have one. */
  private @Nullable String ending(Options options) {
    boolean compresses =
        options.format().equals(Optional.of(Format.PLAIN)) && format() != Format.PLAIN;
    return compresses && suffix.isSet()
        ? suffix.text("")
        : format().extensions().stream().findFirst().orElse(null);
  }

  @Override
  final boolean run(Context context) throws IOException {
    if (suffix.isSet() && (suffix.text("").isEmpty() || suffix.text("").contains("/"))) {
      throw suffix.refuse("the end of a file name");
    }
    FileNames.requireDecoded(suffix.text(""));
    if (keep.isSet() && remove.isSet()) {
      throw new UsageException("-k keeps the sources, and --rm removes them");
    } else if (text.hasRange() && remove.isSet()) {
      throw new UsageException("--rm would lose the text outside of --offset and --length");
    }
    InputFinder finder =
        new InputFinder(context, needsCompressedInput(), ending(context.options()))
            .withSuffix(suffix.text(""));
    List<NamedInput> inputs = finder.find(operands);
    if (output.file() != null && inputs.size() + (finder.isComplete() ? 0 : 1) > 1) {
      throw new UsageException("-o takes one input; leave it out, or use -c");
    }
    boolean succeeded =
        output.asksForStdout()
            ? toStdout(context, inputs)
            : toTargets(context, inputs, finder.links());
    return succeeded && finder.isComplete();
  }

  private boolean toStdout(Context context, List<NamedInput> inputs) throws IOException {
    if (inputs.size() > 1 && (format() == Format.Z || format() == Format.SLP)) {
      throw new UsageException(
          format().extensions().get(0) + " data cannot be concatenated: give -c one input");
    }
    new InputGuard(context.streams(), inputs).check(null);
    Batch.Action work = attempt -> stream(attempt, openStdout(context));
    return new Batch(context.streamingToStdout(), inputs, work).runInOrder();
  }

  private boolean toTargets(Context context, List<NamedInput> inputs, Links links)
      throws IOException {
    Path named = output.file();
    String ending = ending(context.options());
    if (named == null && ending != null && suffix.isSet()) {
      OutputEndings.doubt(ending, format())
          .ifPresent(doubt -> context.messages().note("warning: " + doubt));
    }
    Targets targets =
        new Targets(
            context.streams(),
            inputs,
            input -> {
              if (named != null || input.isStandard()) {
                return named;
              }
              return FileNames.beside(input.file(), outputName(input, context.options()));
            });
    Batch.Action work =
        attempt -> {
          Path target = targets.of(attempt.input);
          if (target == null) {
            stream(attempt, openStdout(context));
          } else {
            write(attempt, target, links);
          }
        };
    boolean usesStdout = named == null && operands.includeStdin();
    return new Batch(usesStdout ? context.streamingToStdout() : context, targets.inputs(), work)
        .runInParallel();
  }

  private Output openStdout(Context context) throws IOException {
    StandardStreams streams = context.streams();
    return format() == Format.PLAIN ? Output.standard(streams) : output.binaryStdout(streams);
  }

  /** Converts to or from something other than a regular file. */
  private void stream(Attempt attempt, Output out) throws IOException {
    try (out) {
      convert(attempt, out);
      out.commit();
    }
    if (remove.isSet() && !attempt.input.isStandard()) {
      attempt.warn("not removed, because --rm works only from a file to a file");
    }
  }

  private void write(Attempt attempt, Path target, Links links) throws IOException {
    // The file is private until it is whole, and only then gets the permissions of its source.
    boolean isRegular = attempt.input.isRegular();
    Output out =
        output.file() == null
            ? Output.file(target, output.isForced(), isRegular)
            : Output.named(target, output.isForced(), isRegular);
    Path temporary = out.temporary();
    if (temporary == null || !isRegular) {
      stream(attempt, out);
      return;
    }
    try (out) {
      Removal removal = remove.isSet() ? new Removal(attempt, links) : null;
      convert(attempt, out);
      if (removal != null) {
        removal.verify(temporary, format());
      }
      attempt.keepMetadata(temporary);
      if (removal != null) {
        out.sync();
      }
      out.commit();
      if (removal != null) {
        removal.remove(target);
      }
    }
  }
}
