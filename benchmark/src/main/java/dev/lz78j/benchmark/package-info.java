/** The benchmark: whole processes against their contenders, and the inner loops under JMH. */
@NullMarked
package dev.lz78j.benchmark;

import org.jspecify.annotations.NullMarked;
