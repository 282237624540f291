/** Entries of tar and zip archives, read and written through commons-compress. */
@NullMarked
package dev.lz78j.io.archive;

import org.jspecify.annotations.NullMarked;
