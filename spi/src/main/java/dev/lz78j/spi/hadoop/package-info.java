/** Codecs for Hadoop, and so for Spark. Like Hadoop, they are for the class path. */
@NullMarked
package dev.lz78j.spi.hadoop;

import org.jspecify.annotations.NullMarked;
