/**
 * The plugin for Apache Commons Compress. It is compiled against the latest release and runs on
 * every one since 1.21, so it calls nothing newer. In particular, a {@code CompressorException} is
 * never used as an {@code IOException}, which it is only since 1.28.
 */
@NullMarked
package dev.lz78j.spi.compress;

import org.jspecify.annotations.NullMarked;
