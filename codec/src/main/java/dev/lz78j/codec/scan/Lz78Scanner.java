package dev.lz78j.codec.scan;

import static dev.lz78j.codec.scan.Reference.NOWHERE;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.phrase.Dictionary;
import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Scans for LZ78 phrases. It starts with {@link ShortPhrases}, and ordinary text stays there. Once
 * phrases grow long or the text repeats itself, a {@link ChunkTrie} takes over for good. A walk of
 * that finds any phrase in O(length / 8) probes. Most are found sooner: on {@link Twigs} where the
 * text is familiar, and else by a {@link Draft}.
 */
public final class Lz78Scanner extends Scanner {
  private final int capacity;
  private final ChunkTrie trie;
  private final Draft draft;
  private final Alignment alignment;
  private final Twigs twigs;
  private @Nullable ShortPhrases shortPhrases;
  private int size;
  private long phraseStart;

  private Lz78Scanner(int capacity, long start, MemoryBudget memory) throws LimitExceededException {
    super(start);
    this.capacity = capacity;
    trie = new ChunkTrie(capacity, memory);
    Reference reference = new Reference(capacity, memory);
    alignment = new Alignment(reference, start);
    twigs = new Twigs(trie, reference, memory);
    draft = new Draft(trie, twigs);
    phraseStart = start;
  }

  /** Returns a scanner at the start of a text. */
  static Scanner start(int capacity, MemoryBudget memory) throws LimitExceededException {
    Lz78Scanner scanner = new Lz78Scanner(capacity, 0, memory);
    scanner.shortPhrases = new ShortPhrases(capacity, memory);
    return scanner;
  }

  /** Returns a scanner that goes on at the phrase boundary {@code start} with a dictionary. */
  public static Scanner resume(int capacity, Dictionary dictionary, long start, MemoryBudget memory)
      throws IOException {
    MemoryBudget account = memory.account("the dictionary");
    Lz78Scanner scanner = new Lz78Scanner(capacity, start, account);
    try {
      scanner.load(dictionary);
    } catch (LimitExceededException e) {
      account.close();
      throw e;
    }
    return scanner;
  }

  @Override
  public boolean scan(PhraseBatch out) throws IOException {
    // The newest byte is never matched, so that it can end the last phrase, new or repeated.
    int last = limit - 1;
    while (shortPhrases != null && position < last && !out.isFull()) {
      if (!scanByBytes(shortPhrases, last, out)) {
        Dictionary dictionary = shortPhrases.handOver();
        shortPhrases = null;
        try (dictionary) {
          load(dictionary);
        }
      }
    }
    return shortPhrases == null ? scanByChunks(last, out) : out.isFull();
  }

  @Override
  public void addLastPhrase(PhraseBatch out) {
    if (position < limit) {
      int parent =
          shortPhrases == null ? twigs.phraseOf(trie.label()) : shortPhrases.matchedPhrase();
      out.add(parent, buffer[limit - 1], (int) (base + limit - phraseStart));
    }
  }

  @Override
  public boolean help() {
    return trie.edges.supply.fetchOne();
  }

  /** Finds some short phrases. Returns false if it is time for the chunk trie instead. */
  private boolean scanByBytes(ShortPhrases phrases, int last, PhraseBatch out)
      throws LimitExceededException {
    if (phrases.isOutgrown(alignment.balance()) || !phrases.makeRoom()) {
      return false;
    }
    position = phrases.scan(buffer, position, last, out);
    phraseStart = base + position - phrases.matchedLength();
    alignment.moveTo(buffer, base, position, last);
    return true;
  }

  private boolean scanByChunks(int last, PhraseBatch out) throws LimitExceededException {
    while (position <= last && !out.isFull()) {
      int place = NOWHERE;
      if (base + position == phraseStart) {
        int found = alignment.moveTo(buffer, base, position, last);
        if (alignment.isFamiliar()) {
          place = found;
          if (place != NOWHERE && scanByTwigs(place, out)) {
            continue;
          }
          draft.scout(buffer, position, last);
        } else if (scanByDraft(last, out)) {
          continue;
        }
      }
      if (!scanByWalk(place, last, out)) {
        return false;
      }
    }
    return out.isFull();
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
    int before = out.size();
    int end = twigs.lengthen(place, alignment.endPlace(), size + 1, freeNumbers(), out);
    size += out.size() - before;
    startPhraseAt(position + end - place);
    return end > place;
  }

  /** Finds a phrase, which may sprout a twig at its place. Returns false if the text runs out. */
  private boolean scanByWalk(int place, int last, PhraseBatch out) throws LimitExceededException {
    int end = trie.descend(buffer, position, last);
    end = twigs.descend(buffer, end, last, (int) (base + end - phraseStart));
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
    boolean isRepeat = place != NOWHERE && length <= alignment.endPlace() - place;
    if (isRepeat && twigs.canSprout(place, length)) {
      twigs.sprout(place, length, size);
      alignment.pinReference();
    } else {
      trie.add(buffer[end], size);
    }
    trie.moveToRoot();
    return true;
  }

  private void load(Dictionary dictionary) throws IOException {
    trie.load(dictionary);
    size = dictionary.size();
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
    alignment.unpinReference();
    size = 0;
  }
}
