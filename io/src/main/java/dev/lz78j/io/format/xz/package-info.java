/** Internal: xz, lzip, .lzma and zip's method 14, whose LZMA is decoded by XZ for Java. */
@NullMarked
package dev.lz78j.io.format.xz;

import org.jspecify.annotations.NullMarked;
