/** Internal: the index engine, which is the algorithm of Bannai, Inenaga and Takeda. */
@NullMarked
package dev.lz78j.codec.index;

import org.jspecify.annotations.NullMarked;
