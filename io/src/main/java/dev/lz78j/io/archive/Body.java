package dev.lz78j.io.archive;

import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.io.files.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;

/** The bytes of a new entry, held until they are whole: its header states their size and CRC-32. */
public final class Body extends OutputStream {
  private final Spool spool = new Spool();
  private final CRC32 crc = new CRC32();

  /** Creates an empty body. */
  public Body() {}

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Interrupts.check();
    spool.write(bytes, offset, length);
    crc.update(bytes, offset, length);
  }

  /** Ends the writing, and reads from the first byte. An earlier stream is then of no use. */
  public InputStream contents() throws IOException {
    return spool.contents();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  public long size() {
    return spool.size();
  }

  public long crc() {
    return crc.getValue();
  }
}
