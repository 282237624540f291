/**
 * Writes the phrases of a text as members of {@code .lz78} or {@code .Z}, in turn or side by side.
 */
@NullMarked
package dev.lz78j.io.encoder;

import org.jspecify.annotations.NullMarked;
