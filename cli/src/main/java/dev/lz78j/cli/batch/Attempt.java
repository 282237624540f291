package dev.lz78j.cli.batch;

import dev.lz78j.cli.files.Metadata;
import dev.lz78j.cli.files.NamedInput;
import dev.lz78j.cli.terminal.Diagnosis;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One attempt at one input. What it has to say is kept, so that messages come in input order. */
public final class Attempt {
  public final NamedInput input;
  public final Options options;

  private final Context context;
  private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  private final List<String> details = new ArrayList<>();
  private String result = "";

  public Attempt(Context context, NamedInput input, Options options) {
    this.context = context;
    this.input = input;
    boolean isPlain = options.format().isEmpty() && input.onlyResemblesCompressed();
    this.options =
        (isPlain ? options.withFormat(Format.PLAIN) : options).withWarningListener(warnings::add);
  }

  /** Returns the text that is meant: the input's, or what the command's flags make of it. */
  public Source source() {
    Source whole = input.isStandard() ? Source.of(context.streams().in()) : Source.of(input.file());
    return context.view().apply(whole);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  boolean hasWarnings() {
    return !warnings.isEmpty();
  }

  /** Adds a line for {@code -v}. */
  public void detail(String detail) {
    details.add(detail);
  }

  /** Adds the line for {@code -v} that says which engine ran and why. */
  public void detail(Report report) throws IOException {
    detail(
        report.format().id()
            + ", "
            + input.size(report)
            + " bytes -> "
            + report.outputSize()
            + " bytes, for a text of "
            + report.length()
            + "; "
            + report.engine().name().toLowerCase(Locale.ROOT)
            + " engine: "
            + report.reason());
  }

  /** Gives {@code output} the time and permissions of the input, or warns that it cannot. */
  public void keepMetadata(Path output) {
    try {
      Metadata.copy(input, output);
    } catch (IOException e) {
      warn("the output lacks the source's time or permissions: " + Diagnosis.cause(e));
    }
  }

  /** Sets the text that is printed when this input's turn comes. */
  public void setResult(String result) {
    this.result = result;
  }

  /** Returns that text. */
  public String result() {
    return result;
  }

  /** Prints the warnings and the details. */
  void report() {
    for (String warning : warnings) {
      context.messages().note(input.name() + ": warning: " + warning);
    }
    for (String detail : details) {
      context.messages().detail(input.name() + ": " + detail);
    }
  }
}
