package dev.lz78j.conformance;

import java.util.Arrays;

/** The states in which the pipeline reads its text. They show only in who is asking for it. */
enum Stage {
  WATCH("Watch"),
  TRIAL("Trial"),
  GATHERING("Gathering");

  private final String reader;

  Stage(String reader) {
    this.reader = "dev.lz78j.codec.engine." + reader;
  }

  /** Returns the state on whose behalf this thread is reading, or null if there is none. */
  static Stage current() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .flatMap(name -> Arrays.stream(values()).filter(s -> s.reader.equals(name)))
                    .findFirst()
                    .orElse(null));
  }
}
