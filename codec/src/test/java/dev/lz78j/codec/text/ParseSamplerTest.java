package dev.lz78j.codec.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ParseSamplerTest {
  private final MemoryBudget memory = new MemoryBudget(1 << 30);

  @Test
  void readsWhatTheStepsSpell() throws IOException {
    Random random = new Random(77);
    for (int round = 0; round < 300; round++) {
      byte[] text = new byte[1 + random.nextInt(2000)];
      random.nextBytes(text);
      Parse parse = new Parse(memory);
      for (int at = 0, count; at < text.length; at += count) {
        count = 1 + random.nextInt(Math.min(60, text.length - at));
        if (at == 0 || random.nextInt(4) == 0) {
          parse.addLiterals(text, at, count);
          continue;
        }
        int distance = 1 + random.nextInt(random.nextBoolean() ? at : Math.min(at, 5));
        parse.addCopy(distance, count);
        for (int i = at; i < at + count; i++) {
          text[i] = text[i - distance];
        }
      }
      int prefix = round % 3 == 0 ? 0 : random.nextInt(text.length + 1);
      ParseSampler sampler = new ParseSampler(parse, prefix, Integer.MAX_VALUE, memory);
      assertArrayEquals(Arrays.copyOf(text, prefix), sampler.prefix());
      int from = random.nextInt(text.length);
      byte[] sample = new byte[text.length - from];
      assertTrue(sampler.read(from, sample));
      assertArrayEquals(Arrays.copyOfRange(text, from, text.length), sample);
    }
  }

  @Test
  void leavesAHugeRunInOneHopAndStopsWhenThereIsNone() throws IOException {
    Parse parse = new Parse(memory);
    parse.addLiterals(new byte[] {1, 2, 3}, 0, 3);
    parse.addCopy(3, 3L << 50);
    ParseSampler sampler = new ParseSampler(parse, 0, 1, memory);
    byte[] sample = new byte[2];
    assertTrue(sampler.read((3L << 50) + 1, sample));
    assertArrayEquals(new byte[] {2, 3}, sample);
    assertFalse(sampler.read(3, sample));
  }
}
