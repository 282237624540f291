/** The entry point of the {@code lz78} command, which parses the arguments and runs a command. */
@NullMarked
package dev.lz78j.cli;

import org.jspecify.annotations.NullMarked;
