/** Internal: bzip2, decoded by Commons Compress. */
@NullMarked
package dev.lz78j.io.format.bzip2;

import org.jspecify.annotations.NullMarked;
