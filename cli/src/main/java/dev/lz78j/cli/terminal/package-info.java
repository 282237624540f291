/** Speaks to the user: messages, progress, and the streams of the process. */
@NullMarked
package dev.lz78j.cli.terminal;

import org.jspecify.annotations.NullMarked;
