/** Internal: our binary grammar format. */
@NullMarked
package dev.lz78j.io.format.slp;

import org.jspecify.annotations.NullMarked;
