/** Internal: measures how alike texts are. */
@NullMarked
package dev.lz78j.io.similarity;

import org.jspecify.annotations.NullMarked;
