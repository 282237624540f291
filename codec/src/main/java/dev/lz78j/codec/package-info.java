/**
 * Grammars that derive one text, operations on them, and their LZ78 phrases. This package reads and
 * writes no files; {@code dev.lz78j.io} does that.
 *
 * <p>A <em>text</em> is any sequence of bytes. Build an {@link dev.lz78j.codec.Slp} rule by rule or
 * with a {@link dev.lz78j.codec.GrammarCompressor}, edit it as a {@link
 * dev.lz78j.codec.BalancedSlp}, and get its phrases from {@link dev.lz78j.codec.Lz78}. No argument
 * may be null.
 */
@NullMarked
package dev.lz78j.codec;

import org.jspecify.annotations.NullMarked;
