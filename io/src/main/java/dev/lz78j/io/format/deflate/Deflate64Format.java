package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.LibraryText;
import java.io.InputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;

/** The data of a zip's Deflate64 entry, decoded by Commons Compress. */
public final class Deflate64Format implements FormatReader {
  @Override
  public String library() {
    return "Commons Compress (org.apache.commons:commons-compress) 1.21 or later";
  }

  @Override
  public Content open(Input in) {
    return new Content.Bytes(new LibraryText(in, in.memory(), new Decoder()));
  }

  private static final class Decoder implements LibraryText.Library {
    @Override
    public InputStream openMember(InputStream source) {
      return new Deflate64CompressorInputStream(source);
    }

    @Override
    public boolean hasAnotherMember(long textLength) {
      return false;
    }
  }
}
