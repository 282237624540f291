package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.LzwCodes;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;

/** The index engine for LZW. The marks are codes, and are few enough to be listed always. */
final class LzwIndexer extends IndexEngine {
  private final LzwCodes codes;
  private final Dictionary dictionary;

  LzwIndexer(Parse parse, Checkpoint checkpoint, boolean isFollowed, MemoryBudget memory) {
    super(parse, checkpoint, isFollowed, 0, memory);
    codes = checkpoint.codes();
    dictionary = checkpoint.dictionary();
  }

  @Override
  boolean factorizeSome(PhraseIndex index, PhraseBatch out) throws LimitExceededException {
    int length = match(index, position);
    if (position + length == textLength) {
      if (!isFollowed) {
        codes.emitLast(index.phrase(), out);
        position = textLength;
      }
      return false;
    }
    // Once a code is in the batch, its entry has to reach the checkpoint.
    dictionary.reserve(dictionary.size() + 1L);
    position += length;
    checkpoint.moveTo(position());
    int entry = codes.emit(index.phrase(), position() + 1, out);
    if (entry >= 0) {
      dictionary.add(index.phrase(), index.nextByte());
      index.add(entry);
    } else if (entry == LzwCodes.CLEARED) {
      restart(index);
    }
    return true;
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
