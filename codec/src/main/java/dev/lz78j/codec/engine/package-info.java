/** Internal: the one door to the engines. A text in any form goes in, and phrases come out. */
@NullMarked
package dev.lz78j.codec.engine;

import org.jspecify.annotations.NullMarked;
