/** Repacking: the files of one archive, encoded one by one into another. */
@NullMarked
package dev.lz78j.io.repack;

import org.jspecify.annotations.NullMarked;
