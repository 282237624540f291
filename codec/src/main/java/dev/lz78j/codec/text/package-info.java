/** Internal: ways to hold a text without expanding it, and what they may cost. */
@NullMarked
package dev.lz78j.codec.text;

import org.jspecify.annotations.NullMarked;
