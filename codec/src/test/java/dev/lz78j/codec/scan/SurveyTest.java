package dev.lz78j.codec.scan;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.codec.phrase.PhraseBatch;
import dev.lz78j.codec.text.MemoryBudget;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SurveyTest {
  private static final int LENGTH = 5000;
  private static final int SURVEYED = 4000;

  private final MemoryBudget memory = new MemoryBudget(1 << 28);
  private final Map<String, Integer> phrases = new HashMap<>(Map.of("", 0));

  @Test
  void eachPlaceGetsATwigAtItsLongestPhraseUnlessAnEarlierPlaceHasThat() throws IOException {
    Random random = new Random(5);
    StringBuilder letters = new StringBuilder();
    random.ints(LENGTH, 'a', 'e').forEach(letters::appendCodePoint);
    String text = letters.toString();
    ByteTrie trie = trieOf(text.repeat(10));
    Reference reference = new Reference(Integer.MAX_VALUE, memory);
    reference.append(text.getBytes(US_ASCII), 0, LENGTH);
    Twigs twigs = new Twigs(reference, memory);

    new Survey(reference, twigs).advanceTo(SURVEYED, trie);

    Set<String> feet = new HashSet<>();
    for (int place = 0; place <= SURVEYED; place++) {
      String foot = longestPhrase(text, place);
      PhraseBatch out = new PhraseBatch();
      twigs.lengthen(place, LENGTH, phrases.size() + place, 1, out);
      assertEquals(feet.add(foot) ? 1 : 0, out.size(), "place " + place);
      if (out.size() > 0) {
        assertEquals(256L * phrases.get(foot) + text.charAt(place + foot.length()), out.value(0));
      }
    }
    assertTrue(feet.size() > SURVEYED / 2, feet.size() + " twigs");
  }

  private ByteTrie trieOf(String text) throws IOException {
    ByteTrie trie = new ByteTrie(Integer.MAX_VALUE, memory);
    byte[] bytes = text.getBytes(US_ASCII);
    for (int start = 0, end; start < bytes.length - 100; start = end + 1) {
      assertTrue(trie.prepare());
      end = trie.descend(bytes, start, bytes.length);
      trie.add(bytes[end], phrases.size());
      trie.moveToRoot();
      phrases.put(text.substring(start, end + 1), phrases.size());
    }
    return trie;
  }

  private String longestPhrase(String text, int start) {
    int end = start;
    while (phrases.containsKey(text.substring(start, end + 1))) {
      end++;
    }
    return text.substring(start, end);
  }
}
