/** Internal: the LZ78 tries and their hash tables, which both engines use. */
@NullMarked
package dev.lz78j.codec.trie;

import org.jspecify.annotations.NullMarked;
