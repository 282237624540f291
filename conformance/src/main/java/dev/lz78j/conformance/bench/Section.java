package dev.lz78j.conformance.bench;

import java.io.IOException;

/**
 * One table of the benchmark. A section names its inputs when it is constructed, so that they can
 * be made ahead, and is listed in {@link Main}.
 */
interface Section {
  /** Times its jobs, and fails if a result is wrong. A missed floor is only reported. */
  Table measure(Contest contest) throws IOException;
}
