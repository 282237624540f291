/**
 * The conformance kit: its vectors, and the program that judges a command by them. It uses only the
 * JDK and the oracles, since {@code conformance/check} compiles it without Maven.
 */
@NullMarked
package dev.lz78j.conformance.kit;

import org.jspecify.annotations.NullMarked;
