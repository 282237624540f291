package dev.lz78j.cli.batch;

import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.cli.terminal.Messages;
import dev.lz78j.cli.terminal.ProgressBar;
import dev.lz78j.cli.terminal.Remedies;
import dev.lz78j.cli.terminal.StandardStreams;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What all the work of one run shares.
 *
 * @param view makes the text that is meant of an input
 */
public record Context(
    StandardStreams streams,
    Messages messages,
    Remedies remedies,
    Options options,
    UnaryOperator<Source> view,
    boolean showsProgress) {
  /** Returns this context for work that streams to standard output, where a bar would be noise. */
  public Context streamingToStdout() {
    return new Context(
        streams, messages, remedies, options, view, showsProgress && !streams.outIsTerminal());
  }

  /** Returns the options for a run without a batch, with its progress bar if there is to be one. */
  public Options showingProgress() {
    return showsProgress ? options.withProgressListener(new ProgressBar(messages, 1)) : options;
  }

  /** Reports a failure on the input called {@code name}, or on no one input. */
  public void report(@Nullable String name, Throwable failure) {
    messages.error(Diagnosis.of(name, failure, remedies));
  }
}
