/** Internal: small tools that know no text: memory budget, threads, byte order, CRC algebra. */
@NullMarked
package dev.lz78j.codec.support;

import org.jspecify.annotations.NullMarked;
