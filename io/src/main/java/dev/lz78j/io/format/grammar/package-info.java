/** Internal: grammars that people type. */
@NullMarked
package dev.lz78j.io.format.grammar;

import org.jspecify.annotations.NullMarked;
