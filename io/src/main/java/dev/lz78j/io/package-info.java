/**
 * Reads compressed data of many formats, and writes it as LZ78 or Unix {@code .Z}.
 *
 * <ul>
 *   <li>{@link dev.lz78j.io.Transcoder} converts, compresses, decompresses and examines whole files
 *       and arrays.
 *   <li>{@link dev.lz78j.io.Lz78OutputStream} and {@link dev.lz78j.io.Lz78InputStream} are used
 *       like the gzip streams of the JDK.
 *   <li>{@link dev.lz78j.io.Study} counts the phrases along a text.
 *   <li>{@link dev.lz78j.io.Repacker} converts the files in a zip or tar.
 *   <li>{@link dev.lz78j.io.Digest} and {@link dev.lz78j.io.DistanceMatrix} compare files.
 *   <li>{@link dev.lz78j.io.Options} holds the settings and limits of all of them.
 * </ul>
 *
 * <p>Three words recur. The <em>text</em> is the uncompressed bytes, whatever they are. LZ78 cuts
 * it into <em>phrases</em>, each an earlier phrase and one more byte. A <em>member</em> is a part
 * of a file that was compressed alone, as in gzip. No argument may be null.
 */
@NullMarked
package dev.lz78j.io;

import org.jspecify.annotations.NullMarked;
