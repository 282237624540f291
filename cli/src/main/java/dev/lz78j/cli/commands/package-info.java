/** The commands of {@code lz78}, one class each. */
@NullMarked
package dev.lz78j.cli.commands;

import org.jspecify.annotations.NullMarked;
