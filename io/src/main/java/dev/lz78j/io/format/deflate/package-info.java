/** Internal: DEFLATE (RFC 1951), bare or framed as zlib (RFC 1950) or gzip (RFC 1952). */
@NullMarked
package dev.lz78j.io.format.deflate;

import org.jspecify.annotations.NullMarked;
