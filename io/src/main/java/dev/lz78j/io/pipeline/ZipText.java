package dev.lz78j.io.pipeline;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.archive.zip.ZipReader;
import dev.lz78j.io.format.Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** The contents of a zip's entries, one after another in the order of its directory. */
final class ZipText implements TextSource, Closeable {
  private final ZipReader zip;
  private InputStream entry = InputStream.nullInputStream();
  private boolean ended;

  ZipText(Input in) throws IOException {
    zip = Readers.openZip(in);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      while (!ended) {
        Interrupts.check();
        int count = entry.read(target, offset, length);
        if (count >= 0) {
          return count;
        }
        ended = !zip.advance();
        entry = ended ? entry : zip.content();
      }
      close();
      return -1;
    } catch (IOException e) {
      String name = zip.currentName();
      throw name == null ? e : Failures.about(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
