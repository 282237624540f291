/** Names, guards and writes files, so that none is lost or left half written. */
@NullMarked
package dev.lz78j.cli.files;

import org.jspecify.annotations.NullMarked;
