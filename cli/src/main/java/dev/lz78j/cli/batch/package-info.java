/** Finds the inputs of a run, and runs a job for each. */
@NullMarked
package dev.lz78j.cli.batch;

import org.jspecify.annotations.NullMarked;
