/** Internal: finds the long repeats in a stream of bytes. */
@NullMarked
package dev.lz78j.codec.repeat;

import org.jspecify.annotations.NullMarked;
