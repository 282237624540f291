/** Internal: the grammars of lz77-to-slp. */
@NullMarked
package dev.lz78j.io.format.slg;

import org.jspecify.annotations.NullMarked;
