package dev.lz78j.io.format.xz;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.LZMAInputStream;

/**
 * LZMA alone, which has neither a signature nor a checksum.
 *
 * <pre>
 * properties | dictionary size (4) | length of the text, or all ones (8) | LZMA
 * </pre>
 */
public final class LzmaFormat implements FormatReader {
  @Override
  public String library() {
    return LzmaMembers.LIBRARY;
  }

  @Override
  public Content open(Input in) {
    return new Stream(in).content();
  }

  private static final class Stream extends LzmaMembers {
    Stream(Input in) {
      super(in);
    }

    @Override
    public InputStream openMember(InputStream source) throws IOException {
      LZMAInputStream decoder = new LZMAInputStream(source, memoryLimit(), arrays);
      // The LZMA SDK can write both a length and an end mark.
      decoder.enableRelaxedEndCondition();
      return decoder;
    }

    @Override
    public boolean hasAnotherMember(long textLength) throws IOException {
      Members.requireEnd(in);
      return false;
    }
  }
}
