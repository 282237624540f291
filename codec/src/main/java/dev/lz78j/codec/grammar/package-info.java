/** Internal: builds and balances grammars. */
@NullMarked
package dev.lz78j.codec.grammar;

import org.jspecify.annotations.NullMarked;
