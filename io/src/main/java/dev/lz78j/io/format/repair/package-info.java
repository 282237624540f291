/** Internal: the file pairs of RePair and BigRePair. */
@NullMarked
package dev.lz78j.io.format.repair;

import org.jspecify.annotations.NullMarked;
