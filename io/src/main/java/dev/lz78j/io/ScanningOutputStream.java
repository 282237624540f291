package dev.lz78j.io;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Job;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.PhraseWriter;
import dev.lz78j.io.format.lz78.Lz78Writer;
import java.io.IOException;
import java.io.OutputStream;

/** Pushes what is written through the engines and into a writer of phrases. */
abstract sealed class ScanningOutputStream extends FinishableOutputStream
    permits Lz78OutputStream, ZOutputStream {
  private final Options options;
  private final PhraseWriter writer;
  private final PhraseBatch batch = new PhraseBatch();
  private final PushedText text = new PushedText();
  private final Factorization factorization;
  private long length;
  private long drainedLength;

  ScanningOutputStream(OutputStream out, Scheme scheme, Options options) {
    super(out);
    this.options = options;
    writer = Encoding.writerOf(scheme, out);
    // A flush needs the scanner, so the index engine cannot be had for all of the text.
    Engine engine = options.engine() == Engine.SCAN ? Engine.SCAN : Engine.AUTO;
    factorization =
        Factorization.of(text, new Job(scheme, engine, new MemoryBudget(options.memoryLimit())));
  }

  @Override
  final void take(byte[] bytes, int offset, int count) throws IOException {
    if (count > options.maxLength() - length) {
      throw Input.tooLong(options);
    }
    length += count;
    if (text.push(bytes, offset, count)) {
      writePhrases();
    }
  }

  @Override
  final void drain() throws IOException {
    if (length > drainedLength) {
      do {
        writePhrases();
      } while (factorization.catchUp());
      if (writer instanceof Lz78Writer container) {
        factorization.addLastPhrase(batch);
        container.writeProvisional(batch.value(0));
      }
      drainedLength = length;
    }
    writer.drain();
  }

  @Override
  final void end() throws IOException {
    text.end();
    writePhrases();
    writer.finish(length, factorization.textCrc());
  }

  @Override
  final void release() {
    factorization.close();
  }

  private void writePhrases() throws IOException {
    while (factorization.next(batch)) {
      writer.write(batch);
    }
  }
}
