package dev.lz78j.io;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.text.Interrupts;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.PhraseWriter;
import dev.lz78j.io.format.lz78.Lz78Writer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Pushes what is written through the scan engine and into a writer of phrases. */
abstract sealed class ScanningOutputStream extends FinishableOutputStream
    permits Lz78OutputStream, ZOutputStream {
  private final Scheme scheme;
  private final Options options;
  private final PhraseWriter writer;
  private final PhraseBatch batch = new PhraseBatch();
  private final CRC32 crc = new CRC32();
  private @Nullable Scanner scanner;
  private long length;
  private long drainedLength;

  ScanningOutputStream(OutputStream out, Scheme scheme, Options options) {
    super(out);
    this.scheme = scheme;
    this.options = options;
    writer = Encoding.writerOf(scheme, out);
  }

  @Override
  final void take(byte[] bytes, int offset, int count) throws IOException {
    if (count > options.maxLength() - length) {
      throw Input.tooLong(options);
    }
    if (scanner == null) {
      scanner = Scanner.of(scheme, new MemoryBudget(options.memoryLimit()));
    }
    for (int done = 0; done < count; ) {
      done += scanner.accept(bytes, offset + done, count - done);
      if (scanner.isFull()) {
        scan(scanner);
      }
    }
    length += count;
    crc.update(bytes, offset, count);
  }

  @Override
  final void drain() throws IOException {
    if (scanner != null && length > drainedLength) {
      scan(scanner);
      if (writer instanceof Lz78Writer container) {
        scanner.addLastPhrase(batch);
        container.writeProvisional(batch.value(0));
        batch.clear();
      }
      drainedLength = length;
    }
    writer.drain();
  }

  @Override
  final void end() throws IOException {
    if (scanner != null) {
      scan(scanner);
      scanner.addLastPhrase(batch);
      writer.write(batch);
    }
    writer.finish(length, (int) crc.getValue());
  }

  @Override
  final void release() {
    scanner = null;
  }

  private void scan(Scanner scanner) throws IOException {
    for (boolean more = true; more; batch.clear()) {
      Interrupts.check();
      more = scanner.scan(batch);
      writer.write(batch);
    }
  }
}
