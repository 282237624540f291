package dev.lz78j.io.format.deflate;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/** Compresses with the JDK. */
final class Deflating {
  private Deflating() {}

  static byte[] gzip(byte[] text) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(data)) {
      out.write(text);
    }
    return data.toByteArray();
  }

  static byte[] deflate(byte[] text, Deflater deflater) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(data, deflater)) {
      out.write(text);
    }
    deflater.end();
    return data.toByteArray();
  }

  /** Returns a bare stream of many blocks. A change of level ends one, at any bit of a byte. */
  static byte[] inMixedBlocks(Random random, byte[] text, int maxBlock) {
    Deflater deflater = new Deflater(6, true);
    byte[] buffer = new byte[2 * text.length + 1000];
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int done = 0; done < text.length; ) {
      int count = Math.min(text.length - done, 1 + random.nextInt(maxBlock));
      deflater.setInput(text, done, count);
      done += count;
      int flush = random.nextInt(8) == 0 ? Deflater.SYNC_FLUSH : Deflater.NO_FLUSH;
      while (!deflater.needsInput()) {
        data.write(buffer, 0, deflater.deflate(buffer, 0, buffer.length, flush));
      }
      deflater.setLevel(random.nextInt(10));
      deflater.setStrategy(random.nextInt(3));
      data.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.finish();
    while (!deflater.finished()) {
      data.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return data.toByteArray();
  }
}
