package dev.lz78j.conformance.fuzz;

import dev.lz78j.codec.LimitExceededException;
import java.io.IOException;
import java.util.Arrays;

/** What one decoder made of one input: bytes, or else a refusal. */
@SuppressWarnings("ArrayRecordComponent")
record Outcome(byte[] bytes, Exception refusal) {
  interface Attempt {
    byte[] run() throws IOException;
  }

  /** Runs our code, where anything but a checked exception with a one-line cause is a finding. */
  static Outcome ofOurs(Attempt attempt) {
    try {
      return new Outcome(attempt.run(), null);
    } catch (IOException e) {
      if (e.getMessage().isEmpty() || e.getMessage().chars().anyMatch(Character::isISOControl)) {
        throw new AssertionError("the message is not one printable line", e);
      }
      return new Outcome(null, e);
    }
  }

  /** Runs a peer, which may refuse with any exception. */
  static Outcome ofPeer(Attempt attempt) {
    try {
      return new Outcome(attempt.run(), null);
    } catch (IOException | RuntimeException e) {
      return new Outcome(null, e);
    }
  }

  boolean accepted() {
    return refusal == null;
  }

  boolean exceeded(LimitExceededException.Limit limit) {
    return refusal instanceof LimitExceededException e && e.limit() == limit;
  }

  /** Returns whether both refused, or both gave the same bytes. */
  boolean agreesWith(Outcome other) {
    return Arrays.equals(bytes, other.bytes);
  }

  /** Returns whether this is a refusal that has any of {@code causes} in its description. */
  boolean says(String... causes) {
    return !accepted() && Arrays.stream(causes).anyMatch(toString()::contains);
  }

  @Override
  public String toString() {
    if (accepted()) {
      return bytes.length + " bytes with hash " + Arrays.hashCode(bytes);
    }
    return refusal.getCause() == null ? refusal.toString() : refusal + ": " + refusal.getCause();
  }
}
