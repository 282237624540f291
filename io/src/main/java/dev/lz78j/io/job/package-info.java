/** Internal: a job with its memory, threads and listeners, and its parts side by side. */
@NullMarked
package dev.lz78j.io.job;

import org.jspecify.annotations.NullMarked;
