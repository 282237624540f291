/** Reading and writing zip. */
@NullMarked
package dev.lz78j.io.archive.zip;

import org.jspecify.annotations.NullMarked;
