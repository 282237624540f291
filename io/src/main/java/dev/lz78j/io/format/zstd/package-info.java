/** Internal: Zstandard (RFC 8878). */
@NullMarked
package dev.lz78j.io.format.zstd;

import org.jspecify.annotations.NullMarked;
