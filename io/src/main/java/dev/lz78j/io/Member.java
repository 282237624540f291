package dev.lz78j.io;

/**
 * One member of a {@code .lz78} file, as its header, its counts and its trailer describe it.
 *
 * @param offset where it starts in the file
 * @param size its bytes in the file
 * @param textOffset where its text starts in the whole text
 * @param length the length of its text
 * @param phrases the number of its phrases
 */
public record Member(long offset, long size, long textOffset, long length, long phrases) {}
