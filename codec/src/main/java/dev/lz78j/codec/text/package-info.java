/** Internal: texts that stay compressed, and ways to read them. */
@NullMarked
package dev.lz78j.codec.text;

import org.jspecify.annotations.NullMarked;
