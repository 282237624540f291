/** Internal: xz, decoded by XZ for Java. */
@NullMarked
package dev.lz78j.io.format.xz;

import org.jspecify.annotations.NullMarked;
