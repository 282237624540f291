/** Internal: what both engines produce, and the rules they share. */
@NullMarked
package dev.lz78j.codec.phrase;

import org.jspecify.annotations.NullMarked;
