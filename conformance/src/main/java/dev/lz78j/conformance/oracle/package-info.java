/** The definitions, written as plainly as possible. Nothing here uses any code of the product. */
@NullMarked
package dev.lz78j.conformance.oracle;

import org.jspecify.annotations.NullMarked;
