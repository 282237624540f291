package app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Sends its argument through each name of the plugin, and prints what comes back. */
public final class Main {
  private static final CompressorStreamFactory FACTORY = new CompressorStreamFactory();

  private Main() {}

  public static void main(String[] args) throws Exception {
    byte[] text = args[0].getBytes(UTF_8);
    for (String name : new String[] {"lz78", "slp", "z"}) {
      print(name, read(name, write(name, text)));
    }
    for (String name : new String[] {"gz", "lz4-framed", "xz"}) {
      print(name + " pulled", read("lz78", read("lz78-transcode", write(name, text))));
      print(name + " pushed", read("lz78", write("lz78-transcode", write(name, text))));
    }
  }

  private static byte[] write(String name, byte[] bytes) throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = FACTORY.createCompressorOutputStream(name, file)) {
      out.write(bytes);
    }
    return file.toByteArray();
  }

  private static byte[] read(String name, byte[] file) throws Exception {
    try (InputStream in =
        FACTORY.createCompressorInputStream(name, new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private static void print(String route, byte[] text) {
    System.out.println(route + ": " + new String(text, UTF_8));
  }
}
