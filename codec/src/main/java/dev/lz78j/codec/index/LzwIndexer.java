package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.codec.scan.LzwScanner;
import dev.lz78j.codec.scan.Scanner;
import dev.lz78j.codec.text.MemoryBudget;
import dev.lz78j.codec.text.Parse;

/** The index engine for LZW. The marks in the suffix tree are codes. */
final class LzwIndexer extends IndexEngine {
  private final LzwCodes codes;

  LzwIndexer(Parse parse, Scheme.Lzw scheme, MemoryBudget memory) {
    super(parse, 0, memory);
    codes = new LzwCodes(scheme);
  }

  @Override
  boolean factorizeOne(PhraseIndex index, PhraseBatch out) throws LimitExceededException {
    int length = match(index, position);
    if (position + length == textLength) {
      if (!isPrefix()) {
        codes.emitLast(index.phrase(), out);
        position = textLength;
      }
      return false;
    }
    position += length;
    int entry = codes.emit(index.phrase(), position + 1, out);
    if (entry >= 0) {
      addEntry(index, entry);
    } else if (entry == LzwCodes.CLEARED) {
      restart(index);
    }
    return true;
  }

  @Override
  long superimpose(PhraseIndex index, long start, int number) throws LimitExceededException {
    int length = match(index, start);
    index.add(LzwCodes.FIRST + number);
    return start + length;
  }

  @Override
  Scanner resume(Dictionary dictionary) {
    return LzwScanner.resume(codes, dictionary, position);
  }

  /** Single bytes are entries from the start. Each is marked when it is first needed. */
  private static int match(PhraseIndex index, long position) throws LimitExceededException {
    int length = index.match(position);
    if (length > 0) {
      return length;
    }
    index.add(index.nextByte() & 0xff);
    return index.match(position);
  }
}
