package dev.lz78j.spi;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;

/** A Java block of a page as a program, in which every line has the number it has on the page. */
final class Example extends SimpleJavaFileObject {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java\\b[^\\n]*\\n(.*?)^ *```");
  private static final Pattern IMPORTS = Pattern.compile("(?:\\s*import [^;]+;)*");

  final String page;
  final String className;
  private final int line;
  private final String code;

  private Example(String page, int line, String className, String code) {
    super(URI.create("page:///" + className + ".java"), Kind.SOURCE);
    this.page = page;
    this.line = line;
    this.className = className;
    this.code = code;
  }

  static List<Example> allOf(String page, String markdown) {
    List<Example> examples = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(markdown); block.find(); ) {
      int line = (int) markdown.substring(0, block.start(1)).lines().count();
      examples.add(
          new Example(page, line, page.replaceAll("\\W", "_") + "_" + line, block.group(1)));
    }
    return examples;
  }

  boolean needsSpark() {
    return code.contains("org.apache.spark");
  }

  @Override
  public String getName() {
    return page + ":" + line;
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    String opening =
        "$0 public class "
            + className
            + " { public static void main(String[] args) throws Exception {";
    return "\n".repeat(line) + IMPORTS.matcher(code).replaceFirst(opening) + "}}";
  }
}
