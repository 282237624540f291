/** Internal: the rules that Sequitur prints. */
@NullMarked
package dev.lz78j.io.format.sequitur;

import org.jspecify.annotations.NullMarked;
