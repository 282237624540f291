package dev.lz78j.io.archive.zip;

import dev.lz78j.io.Format;
import dev.lz78j.io.UnsupportedFeatureException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The compression methods of zip that can be read. */
public enum ZipMethod {
  STORED(0, null),
  DEFLATE(8, Format.DEFLATE),
  DEFLATE64(9, null),
  BZIP2(12, Format.BZIP2),
  LZMA(14, null),
  ZSTD(93, Format.ZSTD),
  XZ(95, Format.XZ);

  private static final Map<Integer, String> OTHERS =
      Map.of(1, "Shrink", 6, "Implode", 96, "JPEG", 97, "WavPack", 98, "PPMd");

  private final int code;

  /** The format of which an entry's data is a whole file, if there is one. */
  final @Nullable Format format;

  ZipMethod(int code, @Nullable Format format) {
    this.code = code;
    this.format = format;
  }

  static ZipMethod of(ZipHeader header) throws UnsupportedFeatureException {
    int code = header.storedSize == 0 ? STORED.code : header.method();
    for (ZipMethod method : values()) {
      if (method.code == code) {
        return method;
      }
    }
    String name = OTHERS.containsKey(code) ? ", " + OTHERS.get(code) : "";
    throw new UnsupportedFeatureException(
        "zip", "compression method " + code + name, header.offset);
  }
}
