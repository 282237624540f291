/** Internal: LZ77 parses as bare pairs of numbers. */
@NullMarked
package dev.lz78j.io.format.lz77;

import org.jspecify.annotations.NullMarked;
