package dev.lz78j.io;

import static java.io.OutputStream.nullOutputStream;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Both listeners are called on the caller's thread, however many threads do the work. */
class ListenerThreadTest {
  private interface Call {
    void run(Options options) throws IOException;
  }

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.gz", "a.lz78"})
  void listenersStayOnTheCallersThread(String name) throws IOException {
    Path file = withTrailingBytes(name);
    Source source = Source.of(file);
    Map<String, Call> calls =
        Map.of(
            "transcode", o -> Transcoder.transcode(source, nullOutputStream(), o),
            "members",
                o -> Transcoder.transcode(source, nullOutputStream(), o.withMemberSize(1 << 20)),
            "decompress", o -> Transcoder.decompress(file, folder.resolve("text"), o),
            "openText",
                o -> {
                  try (InputStream text = Transcoder.openText(source, o)) {
                    text.transferTo(nullOutputStream());
                  }
                  o.progressListener().update(0, 1);
                },
            "test", o -> Transcoder.test(source, o),
            "extract", o -> Transcoder.extract(source, 1, Long.MAX_VALUE, nullOutputStream(), o),
            "digest", o -> Digest.of(name, source, o));
    for (Map.Entry<String, Call> call : calls.entrySet()) {
      Set<Thread> warned = ConcurrentHashMap.newKeySet();
      Set<Thread> updated = ConcurrentHashMap.newKeySet();
      call.getValue()
          .run(
              Options.defaults()
                  .withThreads(3)
                  .withWarningListener(warning -> warned.add(Thread.currentThread()))
                  .withProgressListener((done, share) -> updated.add(Thread.currentThread())));
      Set<Thread> caller = Set.of(Thread.currentThread());
      assertEquals(List.of(caller, caller), List.of(warned, updated), call.getKey());
    }
  }

  /** Writes a text that is long enough for more threads, and bytes behind it that are a warning. */
  private Path withTrailingBytes(String name) throws IOException {
    byte[] block = new byte[20_000];
    new Random(1).nextBytes(block);
    Path file = folder.resolve(name);
    try (OutputStream raw = Files.newOutputStream(file);
        OutputStream out =
            name.endsWith(".gz")
                ? new GZIPOutputStream(raw)
                : new Lz78OutputStream(raw, Options.defaults().withMemberSize(1 << 20))) {
      for (int i = 0; i < 250; i++) {
        out.write(block);
      }
    }
    return Files.writeString(file, "other bytes", APPEND);
  }
}
