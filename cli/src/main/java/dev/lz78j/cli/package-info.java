/**
 * The {@code lz78} command. A {@code Subcommand} turns its arguments into {@code Input}s, a {@code
 * Batch} runs one {@code Job} for each, and the job calls {@link dev.lz78j.io.Transcoder} to fill
 * an {@code Output}.
 */
@NullMarked
package dev.lz78j.cli;

import org.jspecify.annotations.NullMarked;
