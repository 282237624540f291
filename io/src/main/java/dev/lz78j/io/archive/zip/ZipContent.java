package dev.lz78j.io.archive.zip;

import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.TextSource;
import dev.lz78j.io.Options;
import dev.lz78j.io.archive.Expected;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.format.BulkStream;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.LibraryText;
import dev.lz78j.io.pipeline.Decoding;
import dev.lz78j.io.pipeline.Origin;
import dev.lz78j.io.pipeline.TextInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;

/** The bytes of one entry of a zip, verified against their size and CRC-32 as they end. */
final class ZipContent extends BulkStream {
  /** Opens a library's decoder. */
  private interface Decoder extends LibraryText.Library {
    @Override
    default boolean hasAnotherMember(long textLength) {
      return false;
    }
  }

  private final Expected expected;
  private final InputStream text;
  private final CRC32 crc = new CRC32();
  private long size;

  /** Decodes {@code data} with the options and the memory of {@code job}. */
  ZipContent(ZipHeader header, InputStream data, Input job) throws IOException {
    expected = header.expected();
    ZipMethod method = header.storedSize == 0 ? ZipMethod.STORED : ZipMethod.of(header);
    Options options =
        Budgets.part(job.options(), job.memory().available())
            .withProgressListener((done, fraction) -> {});
    if (method == ZipMethod.STORED) {
      text = data;
    } else if (method.format != null) {
      Options format = options.withFormat(method.format).withConcatenated(true);
      text = Decoding.openText(new Origin.Stream(data), format);
    } else {
      text = decode(method, new Input(data, null, options));
    }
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
    text.close();
  }

  private InputStream decode(ZipMethod method, Input in) throws IOException {
    in.setFormat("zip");
    if (method == ZipMethod.DEFLATE) {
      Inflater inflater = new Inflater(true);
      return new TextInputStream(
          textOf(in, source -> new InflaterInputStream(source, inflater)), inflater::end);
    }
    Decoder decoder =
        method == ZipMethod.LZMA
            ? ZipLzma.readHeader(in, expected.size())::open
            : source -> new Deflate64CompressorInputStream(source);
    return new TextInputStream(textOf(in, decoder), () -> {});
  }

  private static TextSource textOf(Input in, Decoder decoder) {
    MemoryBudget memory = in.memory().account("the decoder of a zip entry");
    return new LibraryText(in, memory, decoder);
  }
}
