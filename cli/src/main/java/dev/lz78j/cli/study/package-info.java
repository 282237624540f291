/** Prints the phrases and the profiles of texts. */
@NullMarked
package dev.lz78j.cli.study;

import org.jspecify.annotations.NullMarked;
