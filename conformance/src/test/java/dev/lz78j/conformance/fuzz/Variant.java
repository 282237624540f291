package dev.lz78j.conformance.fuzz;

import dev.lz78j.io.Format;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One format of a target.
 *
 * @param writer makes the seeds
 * @param mender gives a mutated file the checksums that cannot be turned off
 * @param peer another decoder of the format, or null
 * @param differences the only reasons for which that peer may disagree with us
 */
record Variant(
    Format format,
    Writer writer,
    UnaryOperator<byte[]> mender,
    Peer peer,
    List<Difference> differences) {
  interface Writer {
    /** Returns valid files for {@code text}, as unlike as the format allows. */
    List<byte[]> write(byte[] text) throws IOException;
  }

  interface Peer {
    /** Returns the text, of which it may stop one byte past {@link Routes#MAX_LENGTH}. */
    byte[] decode(byte[] file) throws IOException;
  }

  static Variant of(Format format, Writer writer) {
    return new Variant(format, writer, UnaryOperator.identity(), null, List.of());
  }

  Variant mendedBy(UnaryOperator<byte[]> mender) {
    return new Variant(format, writer, mender, peer, differences);
  }

  Variant against(Peer peer, Difference... differences) {
    return new Variant(format, writer, mender, peer, List.of(differences));
  }
}
