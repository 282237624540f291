package dev.lz78j.conformance.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lz78j.io.CorruptInputException;
import java.util.Arrays;

/** What we and a peer made of one file. */
@SuppressWarnings("ArrayRecordComponent")
record Comparison(Variant variant, byte[] file, Outcome ours, Outcome theirs) {
  static Comparison of(Variant variant, byte[] file, Outcome ours) {
    return new Comparison(variant, file, ours, Outcome.ofPeer(() -> variant.peer().decode(file)));
  }

  void check() {
    if (!holds()) {
      throw new AssertionError(
          variant.format().id() + ": we give " + ours + ", and the peer " + theirs);
    }
  }

  private boolean holds() {
    return ours.agreesWith(theirs)
        || variant.differences().stream().anyMatch(difference -> difference.explains(this));
  }

  /** Returns whether we accept, and all is well with {@code other} in the peer's place. */
  boolean holdsAgainst(Variant.Peer other) {
    Difference[] same = variant.differences().toArray(Difference[]::new);
    return ours.accepted() && of(variant.against(other, same), file, ours).holds();
  }

  boolean contains(int... bytes) {
    return new String(file, ISO_8859_1).contains(new String(bytes, 0, bytes.length));
  }

  /** Returns whether we accept a file with zeros after its end, and all is well without them. */
  boolean holdsWithoutPadding() {
    if (!ours.accepted()) {
      return false;
    }
    // The refusal of trailing bytes says where the data end.
    byte[] spoiled = Compressors.join(file, new byte[] {0, 0, 0, 0, 1});
    Outcome refused = Routes.of(spoiled, Routes.STRICT.withFormat(variant.format())).text();
    return refused.refusal() instanceof CorruptInputException e
        && e.offset() < file.length
        && Arrays.equals(file, Arrays.copyOf(Arrays.copyOf(file, (int) e.offset()), file.length))
        && of(variant, Arrays.copyOf(file, (int) e.offset()), ours).holds();
  }

  /** Returns whether we accept a file, and all is well without a zero before one of its members. */
  boolean holdsWithoutInnerZeros() {
    for (int at = 1; ours.accepted() && at < file.length - 1; at++) {
      if (file[at] == 0 && file[at + 1] != 0) {
        byte[] shorter =
            Compressors.join(
                Arrays.copyOf(file, at), Arrays.copyOfRange(file, at + 1, file.length));
        if (Routes.of(shorter, Routes.STRICT.withFormat(variant.format()))
            .text()
            .agreesWith(ours)) {
          return of(variant, shorter, ours).holds();
        }
      }
    }
    return false;
  }
}
