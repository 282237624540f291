/** Distances between texts: by compression, and by LZJD digests. */
@NullMarked
package dev.lz78j.io.similarity;

import org.jspecify.annotations.NullMarked;
