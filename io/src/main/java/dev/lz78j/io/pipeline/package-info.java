/** Internal: the way from a source to an output: detecting, opening, reading ahead and encoding. */
@NullMarked
package dev.lz78j.io.pipeline;

import org.jspecify.annotations.NullMarked;
