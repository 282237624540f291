/** What tar and zip share: entries, their names, and the contracts of readers and writers. */
@NullMarked
package dev.lz78j.io.archive;

import org.jspecify.annotations.NullMarked;
