/** Internal: bytes that stand for themselves. */
@NullMarked
package dev.lz78j.io.format.plain;

import org.jspecify.annotations.NullMarked;
