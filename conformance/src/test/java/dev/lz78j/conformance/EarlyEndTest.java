package dev.lz78j.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.Engine;
import dev.lz78j.io.CorruptInputException;
import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Source;
import dev.lz78j.io.Transcoder;
import dev.lz78j.io.TranscodingInputStream;
import dev.lz78j.io.job.Job;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stops a job, in whichever stage, leaves no thread and no reserved memory. */
@Timeout(120)
class EarlyEndTest {
  /** By then a second thread has begun. */
  private static final int UNDER_WAY = 500_000;

  private static byte[] text;

  private final List<Thread> threadsBefore = Crowd.threads();
  private final Job job = Job.of(Options.defaults().withMemoryLimit(256 << 20));
  private final IOException failure = new IOException("the device has failed");

  /** When to stop: at a read in some stage, or for the index at the read that ends the text. */
  enum Moment {
    SCANNING(Stage.WATCH),
    TRIAL(Stage.TRIAL),
    GATHERING(Stage.GATHERING),
    INDEXING(Stage.GATHERING);

    final Stage stage;

    Moment(Stage stage) {
      this.stage = stage;
    }
  }

  @BeforeAll
  static void makeText() {
    Random random = new Random(1);
    text =
        Texts.concat(
            Texts.noise(random, 4, 2 * UNDER_WAY),
            Texts.revisions(random, Texts.prose(random, 3000), 0, 20 << 20));
  }

  @AfterAll
  static void letGo() {
    text = null;
  }

  @AfterEach
  void nothingIsLeft() {
    assertEquals(
        List.of(), Crowd.threads().stream().filter(t -> !threadsBefore.contains(t)).toList());
    assertEquals(0, job.memory().used());
  }

  static Stream<Arguments> moments() {
    return Arrays.stream(Moment.values())
        .flatMap(moment -> Stream.of(Arguments.of(moment, 1), Arguments.of(moment, 2)));
  }

  @ParameterizedTest
  @MethodSource("moments")
  void aFailingSource(Moment moment, int threads) {
    Text in = new Text(moment, this::fail);
    assertSame(failure, assertThrows(IOException.class, () -> transcode(in, () -> {}, threads)));
  }

  /** Only a text that comes with its own copies is read while it is indexed. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void damageBesideTheIndex(int threads) throws IOException {
    byte[] repeats = Arrays.copyOfRange(text, 2 * UNDER_WAY, 8 * UNDER_WAY);
    byte[] file = Peer.zstd(3).encoder().apply(repeats);
    file[file.length - 1] ^= 1;
    Source source = Source.of(new ByteArrayInputStream(file));
    Options options = job.asOptions().withThreads(threads).withEngine(Engine.INDEX);
    assertThrows(
        CorruptInputException.class,
        () -> Transcoder.transcode(source, OutputStream.nullOutputStream(), options));
  }

  @ParameterizedTest
  @MethodSource("moments")
  void aFailingSink(Moment moment, int threads) {
    Text in = new Text(moment, () -> {});
    assertSame(failure, assertThrows(IOException.class, () -> transcode(in, this::fail, threads)));
  }

  @ParameterizedTest
  @MethodSource("moments")
  void anInterrupt(Moment moment, int threads) {
    Found.Interlude interrupt = Thread.currentThread()::interrupt;
    Text in = new Text(moment, moment == Moment.INDEXING ? () -> {} : interrupt);
    try {
      assertThrows(InterruptedIOException.class, () -> transcode(in, interrupt, threads));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @ParameterizedTest
  @MethodSource("moments")
  void anEarlyClose(Moment moment, int threads) throws IOException {
    Text in = new Text(moment, () -> {});
    try (InputStream file = new TranscodingInputStream(in, options(threads))) {
      while (!in.hasCome) {
        assertEquals(1000, file.readNBytes(1000).length);
      }
      assertTrue(job.memory().used() > 0);
    }
  }

  private void fail() throws IOException {
    throw failure;
  }

  private Options options(int threads) {
    return job.asOptions().withFormat(Format.PLAIN).withThreads(threads);
  }

  /** Runs {@code atWrite} at each write from the moment on. */
  private void transcode(Text in, Found.Interlude atWrite, int threads) throws IOException {
    OutputStream sink =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            write(new byte[1], 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            if (in.hasCome) {
              atWrite.run();
            }
          }
        };
    Transcoder.transcode(Source.of(in), sink, options(threads));
  }

  /** The text, which acts once when its moment has come. */
  private static final class Text extends FilterInputStream {
    private final Moment moment;
    private final Found.Interlude action;
    boolean hasCome;

    Text(Moment moment, Found.Interlude action) {
      super(new ByteArrayInputStream(text));
      this.moment = moment;
      this.action = action;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int latest = moment == Moment.INDEXING ? 0 : text.length - UNDER_WAY;
      if (!hasCome && in.available() <= latest && Stage.current() == moment.stage) {
        hasCome = true;
        action.run();
      }
      return in.read(target, offset, length);
    }
  }
}
