package dev.lz78j.io;

/**
 * One member of a {@code .lz78} file: a part that was compressed alone, and can be decoded without
 * the others. {@link Transcoder#list} and {@link MemberCursor} return these.
 *
 * @param offset where the member starts in the file, in bytes from 0
 * @param size its compressed size in bytes, with its header and trailer
 * @param textOffset where its text starts in the text of the whole file, in bytes from 0
 * @param length the uncompressed length of its text, in bytes
 * @param phrases the number of its LZ78 phrases
 * @since 1.1
 */
public record Member(long offset, long size, long textOffset, long length, long phrases) {}
