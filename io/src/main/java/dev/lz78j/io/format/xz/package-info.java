/** Internal: xz, lzip and .lzma, whose LZMA is decoded by XZ for Java. */
@NullMarked
package dev.lz78j.io.format.xz;

import org.jspecify.annotations.NullMarked;
