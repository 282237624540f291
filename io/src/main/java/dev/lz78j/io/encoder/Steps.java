package dev.lz78j.io.encoder;

import dev.lz78j.codec.engine.Tally;
import java.io.IOException;

/** Some output that is written a step at a time, as it is asked for. */
public interface Steps extends AutoCloseable {
  /** Writes some more, or ends the output and returns false. */
  boolean step() throws IOException;

  /** Writes what other threads are working on. */
  default void settle() throws IOException {}

  /** Returns about how many bytes of the text are done. */
  long position();

  /** Returns the share of the work that is done, given that of the input which is consumed. */
  double fraction(double ofInput);

  /** Returns what was written, after the last step. */
  Tally tally();

  @Override
  void close();
}
