package dev.lz78j.spi.hadoop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.spi.Texts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.DataInputBuffer;
import org.apache.hadoop.io.DataOutputBuffer;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.SequenceFile;
import org.apache.hadoop.io.SequenceFile.CompressionType;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.hadoop.mapred.IFile;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.hadoop.mapreduce.lib.output.TextOutputFormat;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reaches the codecs only as Hadoop does, on the local file system. */
class CodecTest {
  private static final int COUNT = 5000;
  private static final List<String> LINES = Texts.lines(COUNT);
  private static final byte[] TEXT = Texts.log(COUNT);

  private final Configuration conf = new Configuration();

  @TempDir java.nio.file.Path folder;

  @Test
  void factoryFindsThemByExtension() {
    CompressionCodecFactory factory = new CompressionCodecFactory(conf);
    assertInstanceOf(Lz78Codec.class, factory.getCodec(new Path("a.tar.lz78")));
    assertInstanceOf(ZCodec.class, factory.getCodec(new Path("a.Z")));
    assertInstanceOf(GzipCodec.class, factory.getCodec(new Path("a.gz")));
    assertNull(factory.getCodec(new Path("a.xz")));
  }

  @ParameterizedTest
  @CsvSource({"lz78, .lz78", "z, .Z"})
  void textFormatsWriteAndRead(String name, String extension) throws Exception {
    Job job = Job.getInstance(conf);
    TextOutputFormat.setOutputPath(job, path("out"));
    TextOutputFormat.setOutputCompressorClass(job, codec(name).getClass());
    var format = new TextOutputFormat<NullWritable, Text>();
    TaskAttemptContext task = task(job);
    var writer = format.getRecordWriter(task);
    for (String line : LINES) {
      writer.write(NullWritable.get(), new Text(line));
    }
    writer.close(task);

    Path file = format.getDefaultWorkFile(task, extension);
    try (InputStream stored = Files.newInputStream(java.nio.file.Path.of(file.toUri()))) {
      InputStream in = new CompressorStreamFactory().createCompressorInputStream(name, stored);
      assertArrayEquals(TEXT, in.readAllBytes());
    }
    assertEquals(LINES, readLines(file));
    assertEquals(0, CodecPool.getLeasedDecompressorsCount(codec(name)));
  }

  @Test
  void recordReaderReportsTruncation() throws IOException {
    byte[] file = Texts.lz78(TEXT);
    Files.write(folder.resolve("cut.lz78"), Arrays.copyOf(file, file.length - 1));
    assertThrows(CorruptInputException.class, () -> readLines(path("cut.lz78")));
  }

  @ParameterizedTest
  @CsvSource({"lz78, RECORD", "lz78, BLOCK", "z, RECORD", "z, BLOCK"})
  void sequenceFilesWork(String name, CompressionType type) throws IOException {
    conf.setInt("io.seqfile.compress.blocksize", 2000);
    List<String> lines = LINES.subList(0, 500);
    try (SequenceFile.Writer writer =
        SequenceFile.createWriter(
            conf,
            SequenceFile.Writer.file(path("seq")),
            SequenceFile.Writer.keyClass(IntWritable.class),
            SequenceFile.Writer.valueClass(Text.class),
            SequenceFile.Writer.compression(type, codec(name)))) {
      for (int i = 0; i < lines.size(); i++) {
        writer.append(new IntWritable(i), new Text(lines.get(i)));
      }
    }
    try (var reader = new SequenceFile.Reader(conf, SequenceFile.Reader.file(path("seq")))) {
      IntWritable key = new IntWritable();
      Text value = new Text();
      for (int i = 0; i < lines.size(); i++) {
        assertTrue(reader.next(key));
        assertEquals(i, key.get());
        if (i % 3 != 1) { // The other values are skipped.
          reader.getCurrentValue(value);
          assertEquals(lines.get(i), value.toString());
        }
      }
      assertFalse(reader.next(key));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz78", "z"})
  void mapOutputIsCompressed(String name) throws IOException {
    FileSystem files = FileSystem.getLocal(conf).getRaw();
    try (FSDataOutputStream out = files.create(path("spill"))) {
      var writer = new IFile.Writer<>(conf, out, Text.class, Text.class, codec(name), null, true);
      for (String line : LINES) {
        writer.append(new Text("key"), new Text(line));
      }
      writer.close();
      assertTrue(writer.getCompressedLength() < writer.getRawLength() / 2);
    }
    var reader = new IFile.Reader<Text, Text>(conf, files, path("spill"), codec(name), null);
    List<String> lines = new ArrayList<>();
    DataInputBuffer raw = new DataInputBuffer();
    while (reader.nextRawKey(raw)) {
      reader.nextRawValue(raw);
      lines.add(Text.readString(raw));
    }
    reader.close();
    assertEquals(LINES, lines);
  }

  @Test
  void lz78GoesOnAfterFinishAndReset() throws IOException {
    try (CompressionOutputStream out = create("lz78")) {
      for (int i = 0; i < 2; i++) {
        out.write(TEXT);
        out.finish();
        out.resetState();
      }
    }
    byte[] member = Texts.lz78(TEXT);
    assertArrayEquals(Texts.concat(member, member), Files.readAllBytes(folder.resolve("file")));
  }

  @Test
  void zRefusesToGoOnInAFile() throws IOException {
    try (CompressionOutputStream out = create("z")) {
      out.resetState();
      out.write(TEXT);
      out.finish();
      out.resetState();
      assertThrows(IOException.class, () -> out.write(TEXT));
    }
    assertArrayEquals(TEXT, read("z", Files.readAllBytes(folder.resolve("file"))));
  }

  @Test
  void zRefusesToGoOnInABuffer() throws IOException {
    for (OutputStream buffer : List.of(new ByteArrayOutputStream(), new DataOutputBuffer())) {
      try (CompressionOutputStream out = codec("z").createOutputStream(buffer)) {
        out.write(TEXT);
        out.finish();
        out.resetState();
        assertThrows(IOException.class, () -> out.write(TEXT));
      }
    }
  }

  @Test
  void zGoesOnInABufferThatWasEmptied() throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (CompressionOutputStream out = codec("z").createOutputStream(buffer)) {
      for (int i = 0; i < 3; i++) {
        out.resetState();
        buffer.reset();
        out.write(TEXT);
        out.finish();
        assertArrayEquals(TEXT, read("z", buffer.toByteArray()));
      }
    }
  }

  @Test
  void zGoesOnAfterAKeyAsLongAsTheRecordBefore() throws IOException {
    DataOutputBuffer buffer = new DataOutputBuffer();
    try (CompressionOutputStream out = codec("z").createOutputStream(buffer)) {
      out.write(TEXT);
      out.finish();
      int length = buffer.getLength();
      buffer.reset().write(new byte[length]);
      out.resetState();
      out.write(TEXT);
      out.finish();
      assertArrayEquals(TEXT, read("z", Arrays.copyOfRange(buffer.getData(), length, 2 * length)));
    }
  }

  @ParameterizedTest
  @CsvSource({"64k, 65536", "1M, 1048576", "' 300 ', 300", "0x400, 1024"})
  void theDictionaryIsASize(String value, int limit) throws IOException {
    conf.set("io.compression.codec.lz78j.dictionary", value);
    assertEquals(limit, ByteBuffer.wrap(write("lz78")).order(ByteOrder.LITTLE_ENDIAN).getInt(6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "4097m", "many"})
  void aBadDictionaryIsRefused(String value) {
    conf.set("io.compression.codec.lz78j.dictionary", value);
    assertThrows(IllegalArgumentException.class, () -> write("lz78"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lz78", "z"})
  void anEmptyFileIsValid(String name) throws IOException {
    create(name).close();
    assertArrayEquals(new byte[0], read(name, Files.readAllBytes(folder.resolve("file"))));
  }

  @Test
  void takesItsOptionsFromTheConfiguration() throws IOException {
    byte[] byDefault = write("lz78");
    conf.set("io.compression.codec.lz78j.dictionary", "64");
    conf.set("io.compression.codec.lz78j.bits", "11");
    assertTrue(write("lz78").length > byDefault.length);
    assertEquals(11, write("z")[2] & 0x1f);

    conf.set("io.compression.codec.lz78j.memory", "32k");
    assertThrows(LimitExceededException.class, () -> read("lz78", byDefault));
    conf.unset("io.compression.codec.lz78j.memory");
    conf.set("io.compression.codec.lz78j.max-length", "1k");
    assertThrows(LimitExceededException.class, () -> read("lz78", byDefault));
  }

  @Test
  void aBadSettingFailsOnlyOurStreams() throws IOException {
    conf.set("io.compression.codec.lz78j.bits", "99");
    assertArrayEquals(TEXT, read("gzip", write("gzip")));
    assertThrows(IllegalArgumentException.class, () -> write("z"));
  }

  private List<String> readLines(Path file) throws IOException, InterruptedException {
    Job job = Job.getInstance(conf);
    TextInputFormat.addInputPath(job, file);
    TextInputFormat.setMaxInputSplitSize(job, 1000);
    TextInputFormat format = new TextInputFormat();
    List<InputSplit> splits = format.getSplits(job);
    assertEquals(file.getName().endsWith(".Z"), splits.size() == 1);
    List<String> lines = new ArrayList<>();
    for (InputSplit split : splits) {
      try (var reader = format.createRecordReader(split, task(job))) {
        reader.initialize(split, task(job));
        while (reader.nextKeyValue()) {
          lines.add(reader.getCurrentValue().toString());
        }
      }
    }
    return lines;
  }

  private static TaskAttemptContext task(Job job) {
    TextOutputFormat.setCompressOutput(job, true);
    return new TaskAttemptContextImpl(job.getConfiguration(), new TaskAttemptID());
  }

  private CompressionOutputStream create(String name) throws IOException {
    return codec(name).createOutputStream(FileSystem.getLocal(conf).create(path("file")));
  }

  private byte[] write(String name) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = codec(name).createOutputStream(file)) {
      out.write(TEXT);
    }
    return file.toByteArray();
  }

  private byte[] read(String name, byte[] file) throws IOException {
    try (InputStream in = codec(name).createInputStream(new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }

  private CompressionCodec codec(String name) {
    return new CompressionCodecFactory(conf).getCodecByName(name);
  }

  private Path path(String name) {
    return new Path(folder.resolve(name).toUri());
  }
}
