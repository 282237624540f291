/** Entries of tar and zip archives: read, encoded one by one, and written again. */
@NullMarked
package dev.lz78j.io.archive;

import org.jspecify.annotations.NullMarked;
