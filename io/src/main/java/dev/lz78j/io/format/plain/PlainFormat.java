package dev.lz78j.io.format.plain;

import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.RandomBytes;
import java.io.IOException;
import java.io.InputStream;

/** Takes the input as the text. */
public final class PlainFormat implements FormatReader {
  @Override
  public Content open(Input in) {
    return new Content.Bytes(new PlainText(in, in.asStream()));
  }

  private record PlainText(Input in, InputStream bytes) implements TextSource {
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return bytes.read(target, offset, length);
    }

    /** In a file, it seeks to a byte that is there. */
    @Override
    public long skip(long count) throws IOException {
      RandomBytes file = in.file();
      long last = in.offset() + count - 1;
      if (file == null || count == 0 || last < 0 || file.get(last, 1).length == 0) {
        return TextSource.super.skip(count);
      }
      in.jumpTo(last + 1);
      return count;
    }
  }
}
