/** Makes the man page and the shell completion from the command's own definitions. */
@NullMarked
package dev.lz78j.dist;

import org.jspecify.annotations.NullMarked;
