package dev.lz78j.codec.engine;

import dev.lz78j.codec.Phrases;
import dev.lz78j.codec.phrase.Factorizer;
import dev.lz78j.codec.phrase.PhraseBatch;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Hands out the batches of a factorizer one phrase at a time. */
public final class BatchedPhrases implements Phrases {
  private final PhraseBatch batch = new PhraseBatch();
  private final Closeable resource;
  private @Nullable Factorizer factorizer;
  private @Nullable IOException failure;
  private int index;

  /** Reads {@code factorizer}, and closes {@code resource} when it is closed. */
  public BatchedPhrases(Factorizer factorizer, Closeable resource) {
    this.factorizer = factorizer;
    this.resource = resource;
  }

  @Override
  public boolean next() throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (factorizer == null) {
      throw new IOException("the phrases are closed");
    }
    if (++index < batch.size()) {
      return true;
    }
    index = 0;
    try {
      return factorizer.next(batch);
    } catch (IOException e) {
      batch.clear();
      failure = e;
      throw e;
    } catch (RuntimeException | Error e) {
      batch.clear();
      failure = new IOException(e.toString(), e);
      throw e;
    }
  }

  @Override
  public int parent() {
    return batch.parent(current());
  }

  @Override
  public int lastByte() {
    return batch.lastByte(current()) & 0xff;
  }

  @Override
  public int length() {
    return batch.length(current());
  }

  @Override
  public void close() throws IOException {
    if (factorizer != null) {
      factorizer = null;
      resource.close();
    }
  }

  private int current() {
    if (index >= batch.size()) {
      throw new IllegalStateException("there is no current phrase");
    }
    return index;
  }
}
