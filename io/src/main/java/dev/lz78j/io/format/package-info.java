/** Internal: what a reader of an input format implements, and what it is given. */
@NullMarked
package dev.lz78j.io.format;

import org.jspecify.annotations.NullMarked;
