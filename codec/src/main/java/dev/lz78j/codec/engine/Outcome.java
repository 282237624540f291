package dev.lz78j.codec.engine;

import dev.lz78j.codec.Engine;

/**
 * Which engine did a job, and why.
 *
 * @param engine the one that did most of the text
 * @param kernelSize the size of the largest kernel that was indexed, or 0
 * @param reason why, for people
 */
public record Outcome(Engine engine, long kernelSize, String reason) {
  static final String ASKED_FOR = "it was asked for";
}
