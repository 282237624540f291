package dev.lz78j.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lz78j.codec.Slp;
import dev.lz78j.io.Transcoder;
import dev.lz78j.spi.hadoop.Lz78Codec;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what the libraries export against the listing, so that no change to it goes unseen. */
class PublicApiTest {
  private static final Path LISTING = Path.of("../docs/api.txt");

  @Test
  void matchesTheListing() throws Exception {
    List<String> lines = new ArrayList<>();
    for (Class<?> member : List.of(Slp.class, Transcoder.class, Lz78Codec.class)) {
      for (String name : exportedClassesBeside(member)) {
        Class<?> type = Class.forName(name, false, getClass().getClassLoader());
        if (isVisible(type)) {
          describe(type, lines);
        }
      }
    }
    String actual = String.join("\n", lines) + "\n";
    if (System.getProperty("api.update") != null) {
      Files.writeString(LISTING, actual);
    }
    assertEquals(Files.readString(LISTING), actual, "if intended, run mvn verify -Dapi.update");
  }

  private static List<String> exportedClassesBeside(Class<?> member) throws Exception {
    Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
    // Hadoop's codecs are for the class path, and so API without being exported.
    Set<String> packages = new TreeSet<>(Set.of(Lz78Codec.class.getPackageName()));
    module.descriptor().exports().stream()
        .filter(exports -> !exports.isQualified())
        .map(Exports::source)
        .forEach(packages::add);
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      return files
          .filter(file -> file.endsWith(".class") && !file.endsWith("-info.class"))
          .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
          .filter(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))))
          .sorted()
          .toList();
    }
  }

  private static void describe(Class<?> type, List<String> lines) throws IllegalAccessException {
    Set<String> members = new TreeSet<>();
    for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
      if (isVisible(above)) {
        members.add("extends " + above.getName());
        break;
      }
    }
    Stream.of(type.getInterfaces()).forEach(face -> members.add("implements " + face.getName()));
    Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> members.add(member.toGenericString()));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field.getModifiers())) {
        boolean constant = field.getType().isPrimitive() || field.getType() == String.class;
        members.add(field.toGenericString() + (constant ? " = " + field.get(null) : ""));
      }
    }
    lines.add(Modifier.toString(type.getModifiers()) + " " + type.getName());
    for (String member : members) {
      lines.add("  " + member.replace(" " + type.getName() + ".", " ").replace("java.lang.", ""));
    }
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
