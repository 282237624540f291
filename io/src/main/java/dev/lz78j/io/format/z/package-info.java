/** Internal: the {@code .Z} format of Unix compress. */
@NullMarked
package dev.lz78j.io.format.z;

import org.jspecify.annotations.NullMarked;
