/** Internal: writing files so that a failure loses nothing. */
@NullMarked
package dev.lz78j.io.files;

import org.jspecify.annotations.NullMarked;
