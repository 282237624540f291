package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import dev.lz78j.io.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import net.jpountz.lz4.LZ4FrameOutputStream.FLG;

/** Another implementation of a format: a library or a command, with one choice of settings. */
record Peer(String name, Format format, Step<byte[]> encoder, Step<byte[]> decoder) {
  interface Step<T> {
    T apply(T input) throws IOException;
  }

  static Peer library(
      String name, Format format, Step<OutputStream> writer, Step<InputStream> reader) {
    Step<byte[]> encoder =
        text -> {
          ByteArrayOutputStream file = new ByteArrayOutputStream();
          try (OutputStream out = writer.apply(file)) {
            out.write(text);
          }
          return file.toByteArray();
        };
    Step<byte[]> decoder =
        file -> {
          try (InputStream in = reader.apply(new ByteArrayInputStream(file))) {
            return in.readAllBytes();
          }
        };
    return new Peer(name, format, encoder, decoder);
  }

  /** A command that takes {@code -c} and {@code -d}. A test skips if it is not installed. */
  static Peer command(Format format, String line) {
    String program = line.split(" ", -1)[0];
    return new Peer(
        line, format, text -> run(line + " -c", text), file -> run(program + " -d -c", file));
  }

  static Peer gzip(int level) {
    Step<OutputStream> writer =
        out ->
            new GZIPOutputStream(out) {
              {
                def.setLevel(level);
              }
            };
    return library("JDK gzip " + level, Format.GZIP, writer, GZIPInputStream::new);
  }

  static Peer zstd(int level) {
    Step<OutputStream> writer = out -> new ZstdOutputStream(out, level).setChecksum(true);
    return library("zstd-jni " + level, Format.ZSTD, writer, ZstdInputStream::new);
  }

  static Peer lz4(BLOCKSIZE size) {
    Step<OutputStream> writer =
        out ->
            new LZ4FrameOutputStream(
                out, size, FLG.Bits.BLOCK_INDEPENDENCE, FLG.Bits.CONTENT_CHECKSUM);
    return library("lz4-java " + size, Format.LZ4, writer, LZ4FrameInputStream::new);
  }

  Sample sample(byte[] text) throws IOException {
    return sampleOf(encoder.apply(text));
  }

  /** The sample's text is what this peer reads from the file. */
  Sample sampleOf(byte[] file) throws IOException {
    return Sample.ofBytes(name + ", " + file.length + " bytes", format, file, decoder.apply(file));
  }

  @Override
  public String toString() {
    return name;
  }

  private static byte[] run(String line, byte[] input) throws IOException {
    Path file = Files.write(Files.createTempFile("peer", null), input);
    try {
      Process process = start(new ProcessBuilder(line.split(" ", -1)).redirectInput(file.toFile()));
      byte[] output = process.getInputStream().readAllBytes();
      assertEquals(0, process.onExit().join().exitValue(), line);
      return output;
    } finally {
      Files.delete(file);
    }
  }

  private static Process start(ProcessBuilder command) {
    try {
      return command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      return abort(command.command().get(0) + " is not installed");
    }
  }
}
