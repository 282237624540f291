package dev.lz78j.spi.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import dev.lz78j.spi.Texts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.Reporter;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.LineRecordReader;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every line arrives exactly once, for any split size, in both of Hadoop's APIs. */
class SplittingTest {
  private static final String DELIMITER = "textinputformat.record.delimiter";

  private final JobConf conf = new JobConf();

  private final Logger logger = Logger.getLogger(Lz78Codec.class.getName());
  private final List<String> logged = new ArrayList<>();

  @TempDir java.nio.file.Path folder;

  @BeforeEach
  void captureTheLog() {
    logger.setFilter(record -> !logged.add(record.getMessage()));
  }

  @AfterEach
  void releaseTheLog() {
    logger.setFilter(null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "<|>"})
  void linesOfAnyLengthSpanMembersOfAnySize(String delimiter) throws Exception {
    if (delimiter.length() == 3) {
      conf.set(DELIMITER, delimiter);
    }
    conf.setInt("io.file.buffer.size", 16);
    Random random = new Random(1);
    List<String> lines =
        IntStream.range(0, 24)
            .mapToObj(i -> i % 7 == 3 ? "" : i + "x".repeat(random.nextInt(1 << i % 6)))
            .toList();
    byte[] text = String.join(delimiter, lines).getBytes(ISO_8859_1);
    for (int size : new int[] {1, 2, 7, 50, text.length}) {
      byte[] file = Transcoder.compress(text, Options.defaults().withMemberSize(size));
      for (int split : new int[] {size > 2 ? 5 : 35, 36, 101, file.length}) {
        assertEquals(lines, readAll(file, split), "members of " + size + ", splits of " + split);
      }
    }
  }

  /** Spark gives the delimiter to the reader, and puts its own options into the configuration. */
  @ParameterizedTest
  @CsvSource({
    "lineSep, 0x1,   UTF-8,    x",
    "linesep, 1|,    UTF-8,    1",
    "linesep, 。,    UTF-16BE, x",
    "unknown, <|>,   UTF-8,    x",
    "unknown, <EOL>, UTF-8,    7"
  })
  void delimiterOfTheReaderRepeatsNoLine(String option, String lineSep, String encoding, char fill)
      throws Exception {
    conf.set(option, lineSep);
    conf.set("encoding", encoding);
    conf.setInt("io.file.buffer.size", 64);
    byte[] delimiter = lineSep.getBytes(encoding);
    List<String> lines =
        IntStream.range(0, 3000)
            .mapToObj(i -> String.valueOf(fill).repeat(1 + i % 7) + "_")
            .toList();
    byte[] text = String.join(new String(delimiter, ISO_8859_1), lines).getBytes(ISO_8859_1);
    byte[] bytes = Transcoder.compress(text, Options.defaults().withMemberSize(1001));
    Path file = new Path(Files.write(folder.resolve("a.lz78"), bytes).toUri());
    List<String> read = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += 300) {
      FileSplit split = new FileSplit(file, start, Math.min(300, bytes.length - start), null);
      read(new LineRecordReader(delimiter), split, read);
    }
    assertEquals(lines.size(), read.size());
    assertEquals(lines, read);
  }

  @Test
  void emptyMembersAndPaddingLoseNothing() throws Exception {
    byte[] empty = Texts.lz78(new byte[0]);
    byte[] file =
        Texts.concat(
            empty,
            empty,
            lz78("a\nb"),
            new byte[70],
            empty,
            lz78("c\r"),
            empty,
            lz78("\nd\n"),
            empty);
    for (int split = 1; split < file.length; split += 6) {
      assertEquals(List.of("a", "bc", "d"), readAll(file, split));
    }
  }

  @Test
  void zeroedMemberIsLoggedOrIfStrictFails() throws Exception {
    byte[] file = Texts.concat(lz78("a\n"), new byte[lz78("b\n").length], lz78("c\n"));
    for (int split = 5; split < 2 * file.length; split *= 2) {
      logged.clear();
      conf.setBoolean("io.compression.codec.lz78j.strict", false);
      assertEquals(List.of("a", "c"), readAll(file, split));
      assertTrue(logged.get(0).startsWith("zeros between two members"), logged.toString());
      conf.setBoolean("io.compression.codec.lz78j.strict", true);
      int size = split;
      assertThrows(CorruptInputException.class, () -> readAll(file, size));
    }
  }

  /** With a dictionary of one phrase, the pairs are the bytes of the text. */
  @Test
  void pairsThatSpellWholeMembersAreNotMembers() throws Exception {
    byte[] inner = Transcoder.compress(Texts.log(40), Options.defaults().withMemberSize(200));
    byte[] text = Texts.concat(inner, new byte[] {'\n'}, inner, inner);
    byte[] file =
        Transcoder.compress(
            text, Options.defaults().withDictionaryLimit(1).withMemberSize(inner.length + 500));
    List<String> lines = new String(text, ISO_8859_1).lines().toList();
    for (int split : new int[] {97, 1000}) {
      assertEquals(lines, readAll(file, split));
    }
  }

  @Test
  void damageAnywhereFailsSomeSplit() throws Exception {
    byte[] sound = Transcoder.compress(Texts.log(3), Options.defaults().withMemberSize(30));
    for (int at = 0; at < sound.length; at += 3) {
      byte[] file = sound.clone();
      Arrays.fill(file, at, Math.min(file.length, at + 3), (byte) 0x5b);
      assertThrows(IOException.class, () -> readAll(file, 50), "byte " + at);
    }
  }

  @Test
  void theCodecWritesMembersAndItsFilesAreSplit() throws Exception {
    byte[] text = Texts.log(200_000);
    assertEquals((text.length - 1) / (4 << 20) + 1, members(write(text)));
    conf.set("io.compression.codec.lz78j.member-size", "256k");
    byte[] file = write(text);
    assertEquals((text.length - 1) / (256 << 10) + 1, members(file));
    assertEquals(Texts.lines(200_000), readAll(file, 300_000));
    Job job = Job.getInstance(conf);
    TextInputFormat.setInputPaths(job, new Path(folder.toUri()));
    TextInputFormat.setMaxInputSplitSize(job, file.length / 4);
    assertEquals(4, new TextInputFormat().getSplits(job).size());
  }

  private byte[] write(byte[] text) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressionCodecFactory(conf).getCodecByName("lz78").createOutputStream(file)) {
      out.write(text);
    }
    return file.toByteArray();
  }

  private static int members(byte[] file) throws IOException {
    return Transcoder.list(Source.of(new ByteArrayInputStream(file)), Options.defaults()).size();
  }

  private static byte[] lz78(String text) throws IOException {
    return Texts.lz78(text.getBytes(ISO_8859_1));
  }

  private void read(RecordReader<LongWritable, Text> reader, FileSplit split, List<String> lines)
      throws Exception {
    try (reader) {
      reader.initialize(split, new TaskAttemptContextImpl(conf, new TaskAttemptID()));
      while (reader.nextKeyValue()) {
        lines.add(new String(reader.getCurrentValue().copyBytes(), ISO_8859_1));
      }
    }
  }

  private List<String> readAll(byte[] bytes, int splitSize) throws Exception {
    Path file = new Path(Files.write(folder.resolve("a.lz78"), bytes).toUri());
    TaskAttemptContext task = new TaskAttemptContextImpl(conf, new TaskAttemptID());
    var oldFormat = new org.apache.hadoop.mapred.TextInputFormat();
    List<String> lines = new ArrayList<>();
    List<String> oldLines = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += splitSize) {
      FileSplit split =
          new FileSplit(file, start, Math.min(splitSize, bytes.length - start), new String[0]);
      read(new TextInputFormat().createRecordReader(split, task), split, lines);
      var old =
          oldFormat.getRecordReader(
              new org.apache.hadoop.mapred.FileSplit(split), conf, Reporter.NULL);
      for (Text line = new Text(); old.next(new LongWritable(), line); ) {
        oldLines.add(new String(line.copyBytes(), ISO_8859_1));
      }
      old.close();
    }
    assertEquals(lines, oldLines);
    return lines;
  }
}
