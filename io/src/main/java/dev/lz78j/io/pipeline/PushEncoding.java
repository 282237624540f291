package dev.lz78j.io.pipeline;

import dev.lz78j.codec.Engine;
import dev.lz78j.codec.engine.Factorization;
import dev.lz78j.codec.engine.Job;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Options;
import dev.lz78j.io.format.Budgets;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.PhraseWriter;
import dev.lz78j.io.format.lz78.Lz78Writer;
import java.io.IOException;
import java.io.OutputStream;

/** An encoding whose text is pushed through the engines by its writer, a piece at a time. */
public final class PushEncoding implements AutoCloseable {
  private final Options options;
  private final PhraseWriter writer;
  private final PhraseBatch batch = new PhraseBatch();
  private final PushedText text = new PushedText();
  private final MemoryBudget memory;
  private final Factorization factorization;
  private long length;
  private long drainedLength;

  /** Writes to {@code out}, and never flushes or closes it. */
  public PushEncoding(OutputStream out, Scheme scheme, Options options) {
    this.options = options;
    writer = Encoding.writerOf(scheme, out);
    // A flush needs the scanner, so the index engine cannot be had for all of the text.
    Engine engine = options.engine() == Engine.SCAN ? Engine.SCAN : Engine.AUTO;
    memory = Budgets.of(options);
    factorization = Factorization.of(text, new Job(scheme, engine, memory));
  }

  /** Appends bytes to the text. */
  public void write(byte[] bytes, int offset, int count) throws IOException {
    if (count > options.maxLength() - length) {
      throw Input.tooLong(options);
    }
    length += count;
    if (text.push(bytes, offset, count)) {
      writePhrases();
    }
  }

  /** Writes out as much of the text so far as the format allows. */
  public void drain() throws IOException {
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

  /** Ends the text and the output. */
  public void finish() throws IOException {
    text.end();
    writePhrases();
    writer.finish(length, factorization.textCrc());
  }

  @Override
  public void close() {
    factorization.close();
    memory.close();
  }

  private void writePhrases() throws IOException {
    while (factorization.next(batch)) {
      writer.write(batch);
    }
  }
}
