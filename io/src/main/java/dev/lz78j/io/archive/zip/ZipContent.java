package dev.lz78j.io.archive.zip;

import dev.lz78j.io.Format;
import dev.lz78j.io.archive.Expected;
import dev.lz78j.io.format.BulkStream;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.CRC32;

/** The bytes of one entry of a zip, verified against their size and CRC-32 as they end. */
final class ZipContent extends BulkStream {
  private final Expected expected;
  private final Job job;
  private final InputStream text;
  private final CRC32 crc = new CRC32();
  private long size;

  /** Decodes {@code data} as a part of the job of the {@code archive}. */
  ZipContent(ZipHeader header, InputStream data, Job archive, ZipReader.Decoders decoders)
      throws IOException {
    expected = header.expected();
    ZipMethod method = ZipMethod.of(header);
    Format format = Objects.requireNonNullElse(method.format, Format.PLAIN);
    job = archive.part(options -> options.withFormat(format).withConcatenated(true));
    Input in = new Input(data, null, job);
    in.setFormat("zip");
    text = method == ZipMethod.STORED ? data : decoders.open(method, in, expected.size());
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = text.read(target, offset, length);
    if (count < 0) {
      expected.verify(size, (int) crc.getValue());
      return count;
    }
    crc.update(target, offset, count);
    size += count;
    if (size > expected.size()) {
      throw expected.wrongSize();
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    try (job) {
      text.close();
    }
  }
}
