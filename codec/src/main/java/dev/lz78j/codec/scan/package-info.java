/** Internal: the scan engine, which reads the text from left to right. */
@NullMarked
package dev.lz78j.codec.scan;

import org.jspecify.annotations.NullMarked;
