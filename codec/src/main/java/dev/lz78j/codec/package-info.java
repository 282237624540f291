/** Straight-line programs, operations on them, and their LZ78 phrases. */
@NullMarked
package dev.lz78j.codec;

import org.jspecify.annotations.NullMarked;
