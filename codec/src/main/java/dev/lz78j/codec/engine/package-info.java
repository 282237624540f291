/** Internal: the choice between the two engines. */
@NullMarked
package dev.lz78j.codec.engine;

import org.jspecify.annotations.NullMarked;
