package dev.lz78j.io.pipeline;

import dev.lz78j.codec.engine.Outcome;
import dev.lz78j.io.Format;
import java.util.List;

/**
 * What an encoding read and wrote, and how.
 *
 * @param phrases the number of LZ78 phrases, or 0 for LZW
 * @param longest the length of the longest of those
 */
public record Summary(
    Format format,
    long inputSize,
    long length,
    long outputSize,
    long phrases,
    int longest,
    Outcome outcome,
    List<String> warnings) {}
