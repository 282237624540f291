package dev.lz78j.io.format;

import dev.lz78j.codec.phrase.PhraseBatch;
import java.io.IOException;

/** Puts phrases into an output format. It never flushes or closes the stream that it writes to. */
public interface PhraseWriter {
  /** Takes the next phrases. */
  void write(PhraseBatch phrases) throws IOException;

  /** Writes out as much of what it has taken as the format allows. */
  void drain() throws IOException;

  /** Ends the output, for a text of this length and CRC-32. */
  void finish(long textLength, int textCrc) throws IOException;

  /** Returns the number of bytes written. */
  long size();
}
