package dev.lz78j.benchmark;

import java.io.IOException;

/** An input, a program or an argument that is found or made only when a job is about to run. */
interface Lazy<T> {
  /** Returns it, or throws {@link Unavailable} if this machine cannot have it. */
  T get() throws IOException;
}
