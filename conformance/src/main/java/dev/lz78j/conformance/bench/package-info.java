/** The benchmark: whole processes against their contenders, and the inner loops under JMH. */
@NullMarked
package dev.lz78j.conformance.bench;

import org.jspecify.annotations.NullMarked;
