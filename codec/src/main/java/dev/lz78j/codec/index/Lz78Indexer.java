package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.scan.Lz78Scanner;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;

/** The index engine for LZ78. */
final class Lz78Indexer extends IndexEngine {
  /** The text's last byte is never matched, so that it can end the last phrase, new or repeated. */
  private static final int RESERVED = 1;

  private final int capacity;

  Lz78Indexer(Parse parse, int capacity, MemoryBudget memory) {
    super(parse, RESERVED, memory);
    this.capacity = capacity;
  }

  @Override
  boolean factorizeOne(PhraseIndex index, PhraseBatch out) throws LimitExceededException {
    int length = index.match(position) + 1;
    boolean isLast = position + length == textLength;
    if (isLast && isPrefix()) {
      return false;
    }
    out.add(index.phrase(), index.nextByte(), length);
    position += length;
    if (isLast) {
      return false;
    }
    if (size() + 1 == capacity) {
      restart(index);
    } else {
      addEntry(index, size() + 1);
    }
    return true;
  }

  @Override
  long superimpose(PhraseIndex index, long start, int number) throws LimitExceededException {
    int length = index.match(start) + 1;
    index.add(number + 1);
    return start + length;
  }

  @Override
  Scanner resume(Dictionary dictionary) throws IOException {
    return Lz78Scanner.resume(capacity, dictionary, position, memory);
  }
}
