/** Internal: LZ4 blocks, raw and in each of their framings. */
@NullMarked
package dev.lz78j.io.format.lz4;

import org.jspecify.annotations.NullMarked;
