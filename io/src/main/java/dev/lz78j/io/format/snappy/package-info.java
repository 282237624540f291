/** Internal: Snappy, raw and framed. */
@NullMarked
package dev.lz78j.io.format.snappy;

import org.jspecify.annotations.NullMarked;
