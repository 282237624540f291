/** Entry points for the buffers of Netty, which the application has to bring. */
@NullMarked
package dev.lz78j.io.netty;

import org.jspecify.annotations.NullMarked;
