package dev.lz78j.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.OutputStreamContractTest.Writer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever works around the JDK's gzip streams works around ours. */
class WrappedStreamsTest {
  private static final byte[] TEXT = Samples.prose(200_000);

  static Stream<Arguments> pairs() {
    return Stream.of(Writer.LZ78, Writer.Z, Writer.SLP)
        .flatMap(
            writer -> Stream.of(Wrapper.values()).map(wrapper -> Arguments.of(writer, wrapper)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void roundTripsUnderAWrapper(Writer writer, Wrapper wrapper) throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = wrapper.around(writer.open(file, Options.defaults()))) {
      out.write(TEXT, 0, 1000);
      out.flush();
      out.write(TEXT, 1000, TEXT.length - 1000);
    }
    try (InputStream in =
        wrapper.around(open(writer, new ByteArrayInputStream(file.toByteArray())))) {
      assertArrayEquals(TEXT, in.readAllBytes());
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void roundTripsOverAWrapper(Writer writer, Wrapper wrapper) throws Exception {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = writer.open(wrapper.around(file), Options.defaults())) {
      out.write(TEXT);
    }
    InputStream below = wrapper.around(new ByteArrayInputStream(file.toByteArray()));
    try (InputStream in = new BufferedInputStream(open(writer, below))) {
      assertArrayEquals(TEXT, in.readAllBytes());
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aFullDiskIsAnIoException(Writer writer, Wrapper wrapper) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("disk full");
          }
        };
    Executable writing =
        () -> {
          try (OutputStream out = wrapper.around(writer.open(full, Options.defaults()))) {
            out.write(Samples.noise(200_000));
          }
        };
    String message = assertThrows(IOException.class, writing).getMessage();
    assertTrue(message.contains("disk full"), message);
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void anInterruptedThreadCanClose(Writer writer, Wrapper wrapper) throws Exception {
    byte[] message = Samples.prose(200);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = wrapper.around(writer.open(file, Options.defaults()))) {
      out.write(message);
      Thread.currentThread().interrupt();
    } finally {
      assertTrue(Thread.interrupted());
    }
    try (InputStream in =
        wrapper.around(open(writer, new ByteArrayInputStream(file.toByteArray())))) {
      assertArrayEquals(message, in.readAllBytes());
    }
  }

  @Test
  void anInterruptedThreadCanTranscodeAShortMessage() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new BufferedOutputStream(new TranscodingOutputStream(file))) {
      out.write(Samples.gzip(Samples.prose(200)));
      Thread.currentThread().interrupt();
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertArrayEquals(Samples.prose(200), Samples.textOf(file.toByteArray()));
  }

  /** On Java 17, it looks for a further member only if some bytes are available. */
  @ParameterizedTest
  @EnumSource(names = {"LZ78", "Z", "SLP"})
  void gzipAboveFindsEveryMember(Writer writer) throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int length = 400; length < 700; length++) {
      text.write(Samples.noise(length));
      members.write(Samples.gzip(Samples.noise(length)));
    }
    InputStream file = new ByteArrayInputStream(writer.output(members.toByteArray()));
    assertArrayEquals(text.toByteArray(), new GZIPInputStream(open(writer, file)).readAllBytes());
  }

  @ParameterizedTest
  @EnumSource(names = {"LZ78", "Z", "SLP"})
  void aReaderIsReadyWhileThereAreLines(Writer writer) throws IOException {
    InputStream file = new ByteArrayInputStream(writer.output(TEXT));
    List<String> lines = new ArrayList<>();
    try (BufferedReader reader =
        new BufferedReader(new InputStreamReader(open(writer, file), UTF_8))) {
      while (reader.ready()) {
        lines.add(reader.readLine());
      }
    }
    assertEquals(new String(TEXT, UTF_8).lines().toList(), lines);
  }

  private static InputStream open(Writer writer, InputStream file) throws IOException {
    return switch (writer) {
      case LZ78 -> new Lz78InputStream(file);
      case Z -> new ZInputStream(file);
      default -> Transcoder.openText(Source.of(file), Options.defaults());
    };
  }
}
