/** Declares flags and operands, and reads their values. */
@NullMarked
package dev.lz78j.cli.options;

import org.jspecify.annotations.NullMarked;
