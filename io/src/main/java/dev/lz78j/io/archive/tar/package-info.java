/** Reading and writing tar. */
@NullMarked
package dev.lz78j.io.archive.tar;

import org.jspecify.annotations.NullMarked;
