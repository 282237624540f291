package dev.lz78j.io.archive.zip;

import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.LZMAInputStream;

/** The parameters of an LZMA entry of a zip, whose text is {@code size} bytes long. */
record ZipLzma(byte properties, int dictionarySize, long size) {
  private static final int VERSION_SIZE = 2;
  private static final int PARAMETERS_SIZE = 5;
  private static final int MAX_PROPERTIES = 9 * 5 * 5 - 1;

  /** Consumes the header of the data, and reserves the memory that its decoder will take. */
  static ZipLzma readHeader(Input in, long size) throws IOException {
    in.skip(VERSION_SIZE);
    if (in.readNumber(2) != PARAMETERS_SIZE || in.peek(0) > MAX_PROPERTIES) {
      throw in.corrupt("the LZMA header is malformed");
    }
    byte properties = (byte) in.readByte();
    // No match reaches further back than the text is long.
    long needed = Math.min(in.readNumber(4), size);
    if (needed > LZMAInputStream.DICT_SIZE_MAX) {
      throw in.unsupported("an LZMA dictionary of " + needed + " bytes");
    }
    in.memory().reserve(1024L * LZMAInputStream.getMemoryUsage((int) needed, properties));
    return new ZipLzma(properties, (int) needed, size);
  }

  InputStream open(InputStream source) throws IOException {
    LZMAInputStream text = new LZMAInputStream(source, size, properties, dictionarySize);
    text.enableRelaxedEndCondition(); // An end mark may follow, though the size is known.
    return text;
  }
}
