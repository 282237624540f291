/** Internal: what the readers of grammars share. */
@NullMarked
package dev.lz78j.io.format.rules;

import org.jspecify.annotations.NullMarked;
