/** Internal: Snappy blocks, raw and in each of their framings. */
@NullMarked
package dev.lz78j.io.format.snappy;

import org.jspecify.annotations.NullMarked;
