package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.Engine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {
  private static final Options DEFAULTS = Options.defaults();

  private static final List<Options> DISTINCT =
      List.of(
          DEFAULTS,
          DEFAULTS.withFormat(Format.GZIP),
          DEFAULTS.withTarget(Target.Z),
          DEFAULTS.withEngine(Engine.SCAN),
          DEFAULTS.withDictionaryLimit(1 << 24),
          DEFAULTS.withCodeWidth(12),
          DEFAULTS.withMemberSize(5),
          DEFAULTS.withMaxLength(0),
          DEFAULTS.withMemoryLimit(DEFAULTS.memoryLimit()),
          DEFAULTS.withMaxRules(0),
          DEFAULTS.withMaxNesting(1),
          DEFAULTS.withVerify(false),
          DEFAULTS.withStrict(true),
          DEFAULTS.withConcatenated(false),
          DEFAULTS.withThreads(2));

  @Test
  void everySettingCountsAndIsShown() {
    assertEquals(DISTINCT.size(), new HashSet<>(DISTINCT).size());
    assertEquals(DISTINCT.size(), DISTINCT.stream().map(Options::toString).distinct().count());
    assertEquals(DEFAULTS, DEFAULTS.withFormat(Format.XZ).withoutFormat());
    assertEquals(DEFAULTS.withThreads(3).hashCode(), DEFAULTS.withThreads(3).hashCode());
  }

  @Test
  void serializationKeepsTheSettingsAndLeavesTheListeners() throws Exception {
    for (Options options : DISTINCT) {
      List<String> warnings = new ArrayList<>();
      Options listening = options.withWarningListener(warnings::add);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(listening);
      }
      Options copy =
          (Options)
              new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      copy.warningListener().accept("unheard");
      assertEquals(listening, copy);
      assertEquals(options.sharesMemory(), copy.sharesMemory());
      assertEquals(List.of(), warnings);
    }
  }
}
