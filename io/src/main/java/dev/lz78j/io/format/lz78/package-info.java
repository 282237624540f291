/** Internal: the {@code .lz78} container, which {@code docs/lz78-format.md} specifies. */
@NullMarked
package dev.lz78j.io.format.lz78;

import org.jspecify.annotations.NullMarked;
