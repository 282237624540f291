/** Prints distances and pairs, as text or as a picture. */
@NullMarked
package dev.lz78j.cli.matrix;

import org.jspecify.annotations.NullMarked;
