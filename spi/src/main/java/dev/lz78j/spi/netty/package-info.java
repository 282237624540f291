/** Handlers for the pipelines of Netty, which the application has to bring. */
@NullMarked
package dev.lz78j.spi.netty;

import org.jspecify.annotations.NullMarked;
