package dev.lz78j.io.pipeline;

import dev.lz78j.io.format.Content;
import java.io.IOException;

/** Makes a text of its own out of the text of a source. */
public sealed interface View permits Range, Fasta, FastaHint {
  /** Returns the new text. It uses up the content of {@code source}, which must stay open. */
  Content of(OpenSource source) throws IOException;
}
