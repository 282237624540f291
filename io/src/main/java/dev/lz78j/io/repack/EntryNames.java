package dev.lz78j.io.repack;

import static dev.lz78j.io.archive.Names.canonical;

import dev.lz78j.codec.LimitExceededException;
import dev.lz78j.codec.support.MemoryBudget;
import dev.lz78j.io.Format;
import dev.lz78j.io.archive.Names;
import dev.lz78j.io.files.Endings;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names in a repacked archive, each of which belongs to one name of the source. */
final class EntryNames {
  private static final int MEMORY_PER_NAME = 256;

  private final MemoryBudget memory;

  /**
   * From a name in the output to the name in the source, both {@linkplain Names#canonical
   * canonical}.
   */
  private final Map<String, String> owners = new HashMap<>();

  /** From a name that an entry yet to come may need, to that entry. */
  private final Map<String, String> promised = new HashMap<>();

  EntryNames(MemoryBudget memory) {
    this.memory = memory;
  }

  /** Keeps {@code output} for {@code source}, which may be yet to come. */
  void promise(String output, String source) throws LimitExceededException {
    String key = canonical(output);
    if (!owners.containsKey(key)) {
      memory.reserve(promised.containsKey(key) ? 0 : memoryFor(key));
      promised.put(key, canonical(source));
    }
  }

  /** Returns whether {@code name} has an ending of {@code format}, behind a name of its own. */
  static boolean hasEnding(String name, Format format) {
    return name.lastIndexOf('.') > name.lastIndexOf('/') + 1
        && format.extensions().contains(Endings.of(name));
  }

  /** Returns what is left of {@code name} when these layers are taken off, outermost first. */
  static String stem(String name, List<Format> layers) {
    String stem = name;
    for (Format layer : layers) {
      stem = hasEnding(stem, layer) ? Endings.strip(stem) : stem;
    }
    return stem;
  }

  /** Returns whether no entry but {@code source} has {@code output} or is known to need it. */
  boolean isFree(String output, String source) {
    String key = canonical(output);
    String self = canonical(source);
    return owners.getOrDefault(key, self).equals(self)
        && promised.getOrDefault(key, self).equals(self);
  }

  /** Gives {@code output} to {@code source}, and the directories above it to themselves. */
  void claim(String output, String source) throws IOException {
    String key = canonical(output);
    boolean isNew = take(key, canonical(source), source);
    while (isNew && key.contains("/")) {
      key = key.substring(0, key.lastIndexOf('/'));
      isNew = take(key, key, source);
    }
  }

  private boolean take(String key, String owner, String source) throws IOException {
    boolean isPaidFor = promised.remove(key) != null || owners.containsKey(key);
    memory.reserve(isPaidFor ? 0 : memoryFor(key));
    String earlier = owners.putIfAbsent(key, owner);
    if (earlier != null && !earlier.equals(owner)) {
      throw new FileAlreadyExistsException(
          null, null, "the entries " + earlier + " and " + source + " would both be named " + key);
    }
    return earlier == null;
  }

  private static long memoryFor(String key) {
    return MEMORY_PER_NAME + 8L * key.length();
  }
}
