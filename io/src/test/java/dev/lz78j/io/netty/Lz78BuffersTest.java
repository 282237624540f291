package dev.lz78j.io.netty;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Lz78InputStream;
import dev.lz78j.io.Lz78OutputStream;
import dev.lz78j.io.Options;
import dev.lz78j.io.SlpOutputStream;
import dev.lz78j.io.Target;
import dev.lz78j.io.UnrecognizedFormatException;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.CompositeByteBuf;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class Lz78BuffersTest {
  enum Kind {
    HEAP,
    DIRECT,
    COMPOSITE,
    READ_ONLY
  }

  private static final int PREFIX = 3;

  private final UnpooledByteBufAllocator allocator = new UnpooledByteBufAllocator(true);
  private final List<ByteBuf> sources = new ArrayList<>();
  private final byte[] text = text(150_000);

  @AfterEach
  void nothingLeaks() {
    sources.forEach(ByteBuf::release);
    assertEquals(0, allocator.metric().usedHeapMemory() + allocator.metric().usedDirectMemory());
  }

  @ParameterizedTest
  @EnumSource
  void encodesAndDecodes(Kind kind) throws IOException {
    for (byte[] plain : List.of(text, text(1), text(0))) {
      ByteBuf source = source(kind, plain);
      byte[] file = take(Lz78Buffers.encode(source));
      assertEquals(0, source.readableBytes());
      assertArrayEquals(plain, textOf(file));
      assertArrayEquals(plain, take(Lz78Buffers.decode(source(kind, file))));
    }
  }

  @ParameterizedTest
  @EnumSource
  void transcodes(Kind kind) throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(text);
    }
    assertArrayEquals(text, textOf(take(Lz78Buffers.transcode(source(kind, gzip.toByteArray())))));
  }

  @Test
  void writesZ() throws IOException {
    Options z = Options.defaults().withTarget(Target.Z);
    byte[] file = take(Lz78Buffers.encode(source(Kind.DIRECT, text), z));
    try (InputStream in = new ZCompressorInputStream(new ByteArrayInputStream(file))) {
      assertArrayEquals(text, in.readAllBytes());
    }
    assertArrayEquals(text, take(Lz78Buffers.decode(source(Kind.HEAP, file), z)));
  }

  @ParameterizedTest
  @EnumSource(names = {"LZ78", "SLP", "GZIP", "ZLIB", "BZIP2", "XZ", "LZ4"})
  void stopsAfterOneMemberIfAsked(Format format) throws IOException {
    Options one = Options.defaults().withConcatenated(false);
    for (Options options : List.of(one, one.withFormat(format))) {
      byte[] small = text(100);
      ByteBuf source =
          source(Kind.DIRECT, member(format, text))
              .writeBytes(member(format, small))
              .writeBytes(member(format, small))
              .writeInt(42);
      assertArrayEquals(text, take(Lz78Buffers.decode(source, options)));
      assertArrayEquals(small, textOf(take(Lz78Buffers.transcode(source, options))));
      assertArrayEquals(small, take(Lz78Buffers.decode(source, options)));
      assertEquals(42, source.readInt());
    }
  }

  @ParameterizedTest
  @EnumSource
  void failureLeavesTheSourceAsItWas(Kind kind) throws IOException {
    byte[] file = take(Lz78Buffers.encode(source(kind, text)));
    ByteBuf cut = source(kind, Arrays.copyOf(file, file.length - 1));
    assertThrows(CorruptInputException.class, () -> Lz78Buffers.decode(cut));
    assertThrows(CorruptInputException.class, () -> Lz78Buffers.transcode(cut));
    assertEquals(PREFIX, cut.readerIndex());

    ByteBuf plain = source(kind, text);
    Options limited = Options.defaults().withMaxLength(text.length - 1);
    assertThrows(UnrecognizedFormatException.class, () -> Lz78Buffers.decode(plain));
    assertThrows(LimitExceededException.class, () -> Lz78Buffers.encode(plain, limited));
    assertEquals(PREFIX, plain.readerIndex());
  }

  @Test
  void resultIsHeldToTheMemoryLimit() throws IOException {
    ByteBuf bomb = source(Kind.HEAP, Files.readAllBytes(Path.of("../examples/fibonacci.grammar")));
    Options options = Options.defaults().withFormat(Format.GRAMMAR).withMemoryLimit(16 << 20);
    Exception e =
        assertThrows(LimitExceededException.class, () -> Lz78Buffers.decode(bomb, options));
    assertEquals("the result needs more than the memory limit of 16 MiB", e.getMessage());
  }

  @Test
  void resultMayTakeWhatTheWorkLeaves() throws IOException {
    byte[] zeros = new byte[3 << 20];
    ByteBuf file = source(Kind.HEAP, member(Format.GZIP, zeros));
    Options options = Options.defaults().withMemoryLimit(4 << 20);
    assertArrayEquals(zeros, take(Lz78Buffers.decode(file, options)));
  }

  /** Returns a buffer whose readable bytes are these, and do not begin at index 0. */
  private ByteBuf source(Kind kind, byte[] bytes) {
    ByteBuf buffer =
        switch (kind) {
          case HEAP, READ_ONLY -> allocator.heapBuffer().writeZero(PREFIX).writeBytes(bytes);
          case DIRECT -> allocator.directBuffer().writeZero(PREFIX).writeBytes(bytes);
          case COMPOSITE -> composite(bytes);
        };
    buffer.skipBytes(PREFIX);
    sources.add(buffer);
    return kind == Kind.READ_ONLY ? buffer.asReadOnly() : buffer;
  }

  private ByteBuf composite(byte[] bytes) {
    CompositeByteBuf whole = allocator.compositeBuffer(1000);
    whole.addComponent(true, allocator.heapBuffer().writeZero(PREFIX));
    for (int start = 0; start < bytes.length; start += 997) {
      ByteBuf part = start % 2 == 0 ? allocator.directBuffer() : allocator.heapBuffer();
      whole.addComponent(true, part.writeBytes(bytes, start, Math.min(997, bytes.length - start)));
    }
    return whole;
  }

  private static byte[] member(Format format, byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case SLP -> new SlpOutputStream(file);
          case GZIP -> new GZIPOutputStream(file);
          case ZLIB -> new DeflaterOutputStream(file);
          case BZIP2 -> new BZip2CompressorOutputStream(file);
          case XZ -> new XZCompressorOutputStream(file, 0);
          case LZ4 -> new LZ4FrameOutputStream(file);
          default -> new Lz78OutputStream(file);
        }) {
      out.write(text);
    }
    return file.toByteArray();
  }

  private static byte[] take(ByteBuf result) {
    byte[] bytes = ByteBufUtil.getBytes(result);
    result.release();
    return bytes;
  }

  private static byte[] textOf(byte[] file) throws IOException {
    try (InputStream in = new Lz78InputStream(new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private static byte[] text(int length) {
    Random random = new Random(length);
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = (byte) ('a' + random.nextInt(6));
    }
    return text;
  }
}
