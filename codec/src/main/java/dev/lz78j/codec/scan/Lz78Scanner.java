package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.Reference.NOWHERE;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;
import java.util.function.IntUnaryOperator;

/**
 * Scans for LZ78 phrases. It starts in a {@link ByteTrie}, and if walks grow long a {@link
 * ChunkTrie} takes over for good. A walk finds any phrase. Most are found sooner: on {@link Twigs}
 * where the text is familiar, and else by a {@link Round} or a {@link Draft}.
 */
public final class Lz78Scanner extends Scanner {
  private final int capacity;
  private final ChunkTrie chunks;
  private final Round round;
  private final Draft draft;
  private final Alignment alignment;
  private final Twigs twigs;
  private final Survey survey;
  private Trie trie;
  private int size;
  private long phraseStart;

  private Lz78Scanner(int capacity, long start, MemoryBudget memory) throws LimitExceededException {
    super(start);
    this.capacity = capacity;
    chunks = new ChunkTrie(capacity, memory);
    trie = chunks;
    Reference reference = new Reference(capacity, memory);
    alignment = new Alignment(reference, start);
    twigs = new Twigs(reference, memory);
    survey = new Survey(reference, twigs);
    round = new Round(twigs);
    draft = new Draft(chunks, twigs);
    phraseStart = start;
  }

  /** Returns a scanner at the start of a text. */
  static Scanner start(int capacity, MemoryBudget memory) throws LimitExceededException {
    Lz78Scanner scanner = new Lz78Scanner(capacity, 0, memory);
    scanner.trie = new ByteTrie(capacity, memory);
    return scanner;
  }

  /** Returns a scanner that goes on at the phrase boundary {@code start} with a dictionary. */
  public static Scanner resume(int capacity, Dictionary dictionary, long start, MemoryBudget memory)
      throws IOException {
    MemoryBudget account = memory.account("the dictionary");
    Lz78Scanner scanner = new Lz78Scanner(capacity, start, account);
    try {
      scanner.chunks.load(dictionary, IntUnaryOperator.identity());
    } catch (LimitExceededException e) {
      account.close();
      throw e;
    }
    scanner.size = dictionary.size();
    return scanner;
  }

  @Override
  public boolean scan(PhraseBatch out) throws IOException {
    // The newest byte is never matched, so that it can end the last phrase, new or repeated.
    int last = limit - 1;
    while (position <= last && !out.isFull()) {
      int place = NOWHERE;
      if (base + position == phraseStart) {
        prepareTrie();
        int found = alignment.moveTo(buffer, base, position, last);
        if (alignment.isFamiliar() && trie.canRelabel()) {
          place = found;
          if (place != NOWHERE && scanByTwigs(place, out)) {
            continue;
          }
          if (trie instanceof ChunkTrie) {
            draft.scout(buffer, position, last);
          }
        } else if (scanUnfamiliar(last, out)) {
          continue;
        }
      }
      if (!scanByWalk(place, last, out)) {
        return false;
      }
    }
    return out.isFull();
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {
    if (position < limit) {
      out.add(twigs.phraseOf(trie.label()), buffer[limit - 1], (int) (base + limit - phraseStart));
    }
  }

  @Override
  public boolean help() {
    return chunks.edges.supply.fetchOne();
  }

  private void prepareTrie() throws IOException {
    if (trie instanceof ByteTrie bytes && !bytes.prepare()) {
      bytes.handOver(chunks);
      trie = chunks;
    }
  }

  private boolean scanUnfamiliar(int last, PhraseBatch out) throws LimitExceededException {
    return trie instanceof ByteTrie bytes ? scanByRound(bytes, last, out) : scanByDraft(last, out);
  }

  /** Finds some phrases in the byte trie. Returns false if the next one needs a walk. */
  private boolean scanByRound(ByteTrie bytes, int last, PhraseBatch out)
      throws LimitExceededException {
    int before = out.size();
    startPhraseAt(round.scan(bytes, buffer, position, last, size + 1, freeNumbers(), out));
    size += out.size() - before;
    return out.size() > before;
  }

  /** Finds some phrases by guessing. Returns false if the next one needs a walk. */
  private boolean scanByDraft(int last, PhraseBatch out) throws LimitExceededException {
    int guessed = draft.guess(buffer, position, last, freeNumbers());
    int confirmed = draft.confirm(buffer, size + 1, out);
    size += confirmed;
    startPhraseAt(draft.start(confirmed));
    return confirmed == guessed && guessed > 0;
  }

  /** Finds the phrases that lengthen twigs. Returns false if there is none. */
  private boolean scanByTwigs(int place, PhraseBatch out) throws LimitExceededException {
    alignment.pinReference();
    if (trie instanceof ByteTrie bytes) {
      survey.advanceTo(place, bytes);
    }
    int before = out.size();
    int end = twigs.lengthen(place, alignment.endPlace(), size + 1, freeNumbers(), out);
    size += out.size() - before;
    startPhraseAt(position + end - place);
    return end > place;
  }

  /** Finds a phrase, which may sprout a twig at its place. Returns false if the text runs out. */
  private boolean scanByWalk(int place, int last, PhraseBatch out) throws LimitExceededException {
    int end = trie.descend(buffer, position, last);
    end = twigs.descend(trie, buffer, end, last, (int) (base + end - phraseStart));
    if (end == last) {
      position = end - trie.tailLength();
      return false;
    }
    int length = (int) (base + end + 1 - phraseStart);
    out.add(twigs.phraseOf(trie.label()), buffer[end], length);
    startPhraseAt(end + 1);
    if (++size == capacity) {
      restart();
      return true;
    }
    trie.add(buffer[end], size);
    if (place != NOWHERE && length < alignment.endPlace() - place) {
      twigs.sprout(trie, place, length);
    }
    trie.moveToRoot();
    return true;
  }

  private void startPhraseAt(int index) {
    position = index;
    phraseStart = base + index;
  }

  /** Returns how many phrases come before the one that fills the dictionary, and is not added. */
  private int freeNumbers() {
    return capacity - 1 - size;
  }

  private void restart() {
    trie.clear();
    twigs.clear();
    survey.clear();
    alignment.restart();
    size = 0;
  }
}
