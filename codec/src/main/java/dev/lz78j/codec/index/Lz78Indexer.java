package dev.lz78j.codec.index;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Checkpoint;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.support.Interrupts;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.codec.text.Parse;
import java.io.IOException;

/** The index engine for LZ78. */
final class Lz78Indexer extends IndexEngine {
  /** The text's last byte is never matched, so that it can end the last phrase, new or repeated. */
  private static final int RESERVED = 1;

  private final int capacity;

  Lz78Indexer(Parse parse, Checkpoint checkpoint, boolean isFollowed, MemoryBudget memory) {
    super(parse, checkpoint, isFollowed, RESERVED, memory);
    capacity = checkpoint.scheme().capacity();
  }

  @Override
  boolean factorizeSome(PhraseIndex index, PhraseBatch out) throws LimitExceededException {
    int wanted = Math.min(out.room(), capacity - 1 - size());
    if (isFollowed) {
      // Once a phrase is in the batch, it has to reach the checkpoint.
      checkpoint.dictionary().reserve((long) size() + wanted);
    }
    int before = out.size();
    position = index.addMany(position, size() + 1, wanted, out);
    if (out.size() == before) {
      return factorizeOne(index, out);
    }
    count(out, before);
    return true;
  }

  private boolean factorizeOne(PhraseIndex index, PhraseBatch out) throws LimitExceededException {
    int length = index.match(position) + 1;
    boolean isLast = position + length == textLength;
    if (isLast && isFollowed) {
      return false;
    }
    int parent = index.phrase();
    byte next = index.nextByte();
    if (isLast) {
      checkpoint.end(checkpoint.dictionary().contains(parent, next) || index.hasRest(position));
    }
    out.add(parent, next, length);
    position += length;
    if (isLast) {
      return false;
    }
    if (size() + 1 == capacity) {
      restart(index);
    } else {
      count(out, out.size() - 1);
      index.add(size());
    }
    return true;
  }

  /** Takes the phrases of {@code out} from index {@code from} on as entries. */
  private void count(PhraseBatch out, int from) throws LimitExceededException {
    if (isFollowed) {
      checkpoint.dictionary().addAll(out, from);
      checkpoint.moveTo(position());
    } else {
      unlisted += out.size() - from;
    }
  }

  /** The entries are the phrases since the checkpoint, so their positions carry them over. */
  @Override
  void catchUp(PhraseIndex index) throws IOException {
    PhraseBatch again = new PhraseBatch();
    long start = checkpoint.position() - origin;
    for (int known = checkpoint.dictionary().size(); known < size(); again.clear()) {
      Interrupts.check();
      start = index.addMany(start, known + 1, size() - known, again);
      known += again.size();
      if (again.size() == 0) {
        start += index.match(start) + 1;
        index.add(++known);
      }
    }
  }
}
