/** The plugin for Apache Commons Compress. */
@NullMarked
package dev.lz78j.spi.compress;

import org.jspecify.annotations.NullMarked;
