package dev.lz78j.conformance.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the targets in working order without Jazzer. */
class FuzzTargetTest {
  private static final int MUTATIONS = 100;

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void acceptsItsSeeds(FuzzTarget target) throws IOException {
    for (byte[] seed : target.seeds()) {
      assertTrue(run(target, seed), () -> HexFormat.of().formatHex(seed));
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsNothingInMutatedSeeds(FuzzTarget target) throws IOException {
    List<byte[]> seeds = target.seeds();
    Random random = new Random(target.name().hashCode());
    int accepted = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      accepted += run(target, mutate(seeds.get(random.nextInt(seeds.size())), random)) ? 1 : 0;
    }
    assertTrue(accepted > 0 && accepted < MUTATIONS, "accepted " + accepted);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "00000000"})
  void anEmptyLastBlockAmongDependentOnesIsNoFinding(String padding) {
    String frame = "04224d184040c0" + "0100008061" + "0100000000" + "00000000";
    assertTrue(run(FuzzTarget.LZ4, HexFormat.of().parseHex("00" + frame + padding)));
  }

  private boolean run(FuzzTarget target, byte[] input) {
    return assertDoesNotThrow(
        () -> target.run(input, directory), () -> HexFormat.of().formatHex(input));
  }

  private static byte[] mutate(byte[] seed, Random random) {
    byte[] input = seed.clone();
    // Headers are short, so early positions are favoured.
    int at = random.nextInt(1 + random.nextInt(input.length));
    switch (random.nextInt(5)) {
      case 0 -> input[at] = (byte) random.nextInt();
      case 1 -> input[at] = (byte) -random.nextInt(2);
      case 2 -> input = Arrays.copyOf(input, 1 + random.nextInt(input.length + 8));
      default -> input[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
    }
    return random.nextInt(3) == 0 ? mutate(input, random) : input;
  }
}
