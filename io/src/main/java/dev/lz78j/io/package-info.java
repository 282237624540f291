/** Streams for LZ78 and Unix {@code .Z}, and the transcoder that makes them from other formats. */
@NullMarked
package dev.lz78j.io;

import org.jspecify.annotations.NullMarked;
