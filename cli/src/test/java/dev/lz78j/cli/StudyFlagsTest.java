package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.cli.terminal.Fields;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Ranges, FASTA and zips on the commands that study a text, and the formats that they print. */
class StudyFlagsTest extends CommandFixture {
  private static final String BASES = bases();

  @ParameterizedTest
  @ValueSource(
      strings = {"factors --format tsv", "profile", "profile --window 3", "digest", "transcode"})
  void aRangeGivesWhatItsBytesAloneGive(String command) throws IOException {
    byte[] part = gzip(Arrays.copyOfRange(TEXT, 3, 14));
    assertArrayEquals(
        pipe(part, command).succeeds().bytes(),
        pipe(gzip(TEXT), command + " --offset 3 --length 11").succeeds().bytes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"stats", "factors --format tsv", "profile", "digest", "transcode", "grammar"})
  void aRangePastTheEndIsAnErrorAndWritesNothing(String command) throws IOException {
    write("a.gz", gzip(TEXT));
    Result result = run(command + " --offset 20 @a.gz");
    result.saysInOneLine(1, "a.gz: offset 20 is past the end", "19 bytes");
    assertEquals("", result.out());
    assertFiles("a.gz");
    run(command + " --offset 17 --length 1K @a.gz").saysInOneLine(0, "warning", "2 of the 1024");
  }

  @Test
  void aRangeOfAGrammarIsCut() throws IOException {
    writeRun("run.grammar", 43);
    run("grammar --offset 7T --length 5 @run.grammar").succeeds();
    assertArrayEquals(ascii("aaaaa"), textOf("run.slp"));
    assertContains(
        run("stats --json --offset 7T --length 1M @run.grammar").succeeds().out(),
        "\"length\": 1048576, ",
        "\"phrases\": 1448, ",
        "\"complete\": 1447, ");
  }

  @ParameterizedTest
  @CsvSource({
    "profile --window 0, at least 1",
    "profile --points 0, from 1",
    "profile --points 2M, from 1",
    "profile --points 3 --window 3, --points",
    "profile --format png, svg",
    "factors --format csv, tsv",
    "stats --length -1, --length",
    "stats -b 12, --to Z",
    "transcode --rm --length 3, would lose",
    "grammar --rm --offset 3, would lose",
    "compress --offset 3, --offset",
    "transcode --fasta, study a text",
    "compress --fasta, study a text",
    "decompress --fasta, study a text",
    "grammar --fasta, study a text",
    "repack --fasta, study a text",
    "--fasta, study a text",
    "ncd --fasta --digests, needs the files"
  })
  void wrongUsageWritesNothing(String line, String hint) throws IOException {
    write("a.gz", gzip(TEXT));
    Result result = run(line + " @a.gz");
    result.saysInOneLine(2, hint);
    assertEquals("", result.out());
    assertFiles("a.gz");
  }

  @Test
  void statsHaveCountsThatCanBeCompared() {
    assertContains(
        pipe(ascii("1001111011000010"), "stats --json").succeeds().out(),
        "\"phrases\": 8, ",
        "\"complete\": 8, \"entropy\": 1.5}");
    assertContains(
        pipe(ascii("1001111011000010000010"), "stats").succeeds().out(),
        "phrases  10\n",
        "complete 9\nentropy  1.5100 bits a byte\n");
    assertContains(pipe(new byte[0], "stats --json").out(), "\"complete\": 0, \"entropy\": 0.0}");
    // a, b, ab and aba take 36 bits behind a header of 3 bytes.
    String z = pipe(ascii("abababa"), "stats --json --to Z").succeeds().out();
    assertContains(z, "\"output\": 8, \"codes\": 4, ");
    assertFalse(z.contains("phrases\""), z);
  }

  @Test
  void phrasesHaveTheirFileNumberAndPlace() throws IOException {
    write("x", ascii("aaaab"));
    write("y", ascii("\"\n"));
    assertEquals(
        """
        file\tnumber\tstart\tlength\tparent\tbyte\ttext
        x\t1\t0\t1\t0\t97\ta
        x\t2\t1\t2\t1\t97\taa
        x\t1\t3\t1\t0\t97\ta
        x\t2\t4\t1\t0\t98\tb
        y\t1\t0\t1\t0\t34\t\\x22
        y\t2\t1\t1\t0\t10\t\\n
        """,
        relative(run("factors --format tsv --text --dictionary 2 @x @y").succeeds().out()));
    assertEquals(
        "{\"file\": \"-\", \"number\": 1, \"start\": 0, \"length\": 1, \"parent\": 0, \"byte\": 255}\n",
        pipe(new byte[] {-1}, "factors --format json").succeeds().out());
    assertEquals("0\t61\t\\x3d\n1\t61\t\\x3d=\n", pipe(ascii("==="), "factors --text").out());
  }

  @ParameterizedTest
  @CsvSource({"tsv, \\t([^\\t]*)$", "json, \"text\": \"(.*)\"\\}$"})
  void anyBytesCanBeRecoveredFromTheText(String format, String field) {
    byte[] text = Arrays.copyOf(noise(30_000), 60_000);
    String out = pipe(text, "factors --from plain --text --format " + format).succeeds().out();
    assertTrue(out.chars().allMatch(c -> c == '\t' || c == '\n' || (c >= ' ' && c < 127)));
    Pattern escape = Pattern.compile("\\\\(?:(?:x|u00)(..)|(.))");
    StringBuilder all = new StringBuilder();
    for (String line : out.lines().skip(format.equals("tsv") ? 1 : 0).toList()) {
      Matcher found = Pattern.compile(field).matcher(line);
      assertTrue(found.find(), line);
      all.append(
          escape
              .matcher(found.group(1))
              .replaceAll(
                  each ->
                      Matcher.quoteReplacement(
                          each.group(1) == null
                              ? each.group().translateEscapes()
                              : Character.toString(Integer.parseInt(each.group(1), 16)))));
    }
    assertArrayEquals(text, all.toString().getBytes(ISO_8859_1));
  }

  @Test
  void profilesAreRows() throws IOException {
    write("x", ascii("1001111011000010"));
    assertEquals(
        "file,offset,length,phrases,entropy\nx,0,2,2,1.0\nx,0,16,8,1.5\n",
        relative(run("profile --format csv --points 4 @x").succeeds().out())
            .replaceAll("x,0,[48],.*\n", ""));
    assertEquals(
        """
        {"file": "-", "offset": 0, "length": 2, "phrases": 2, "entropy": 1.0}
        {"file": "-", "offset": 2, "length": 1, "phrases": 1, "entropy": 0.0}
        """,
        pipe(ascii("abc"), "profile --format json --window 2").succeeds().out());
    assertEquals(
        "file offset length phrases entropy\n- 0 19 9 1.5015\n",
        pipe(TEXT, "profile --points 1").succeeds().out().replaceAll(" +", " "));
    run("profile @x @missing -o @out").saysInOneLine(1, "missing");
    assertFiles("x");
  }

  @Test
  void namesStayText() throws Exception {
    assumePosix();
    write("a\t<\"&,\033\n", TEXT);
    write("empty", new byte[0]);
    String operands = " @a\t<\"&,\033\n @empty";
    assertContains(
        relative(run("factors --format tsv" + operands).out()), "\na\\t<\"&,\\u001b\\n\t1\t");
    assertContains(
        relative(run("profile --format csv" + operands).out()), "\"a\t<\"\"&,\033\n\",0,");
    assertContains(
        relative(run("profile --format json" + operands).out()), "\"a\\t<\\\"&,\\u001b\\n\"");
    assertEquals("\\u003d1+1", Fields.tsv("=1+1"));
    for (String mode : List.of("", " --window 5")) {
      String words =
          picture("profile --format svg" + mode + operands).getDocumentElement().getTextContent();
      assertContains(relative(words), "a\\t<\"&,\\u001b\\n", "entropy (bits a byte)", "(bytes)");
    }
  }

  @Test
  void aChartOfManyWindowsStaysSmallAndKeepsItsPeak() throws Exception {
    byte[] text = new byte[8 * 20_000];
    System.arraycopy(ascii("abcdefgh"), 0, text, 8 * 12_345, 8);
    write("x", text);
    NodeList lines = picture("profile --format svg --window 8 @x").getElementsByTagName("polyline");
    assertEquals(1, lines.getLength());
    String[] points = ((Element) lines.item(0)).getAttribute("points").strip().split(" ", -1);
    assertTrue(points.length < 10_000);
    assertEquals(2, Arrays.stream(points).map(p -> p.substring(p.indexOf(','))).distinct().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"profile", "profile --window 5", "factors --format tsv", "stats --to Z"})
  void longWorkShowsProgress(String command) {
    errIsTerminal = true;
    assertContains(pipe(TEXT, command).succeeds().err(), "/s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"factors", "profile", "digest", "extract", "extract --offset 290"})
  void theWrappingOfFastaChangesNothing(String command) throws IOException {
    String expected = pipe(ascii(BASES + "\n\nacgt-*\n"), command).succeeds().out();
    for (String file :
        List.of(
            fasta(60, "\n") + ">empty\n>b\nacgt-*",
            "\n" + fasta(70, "\r\n") + ">\r\n>b > c\r\n;note\r\nac gt\r\n\r\n-*\r\n")) {
      Result result = pipe(gzip(ascii(file)), command + " --fasta").succeeds();
      assertEquals(expected, result.out());
      assertEquals("", result.err());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ncd", "ncd --measure lzjd"})
  void aGenomeIsAsNearToItsRewrappedCopyAsToItself(String command) throws IOException {
    write("a", ascii(fasta(60, "\n")));
    write("b", gzip(ascii(fasta(70, "\n"))));
    String json = run(command + " --json --fasta @a @b").succeeds().out();
    assertTrue(json.matches("(?s).*\\[\\[([\\d.]+), \\1\\], \\[\\1, \\1\\]\\].*"), json);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stats", "factors", "profile", "profile --window 99", "digest", "ncd"})
  void fastaWithoutTheFlagGetsAWarningInAnyFormat(String command) throws IOException {
    byte[] text = ascii(fasta(60, "\n"));
    for (byte[] packed :
        List.of(text, gzip(text), pipe(text, "compress").bytes(), pipe(text, "grammar").bytes())) {
      write("a", packed);
      run(command + " @a").saysInOneLine(0, "warning", "--fasta");
      pipe(packed, command + " --engine scan -").saysInOneLine(0, "warning", "--fasta");
    }
    pipe(ascii(">a\nACGT"), command + " -").saysInOneLine(0, "warning", "--fasta");
    assertEquals("", pipe(text, command + " --from plain -").succeeds().err());
    assertEquals("", pipe(ascii("> Did it work?\nYes\n"), command + " -").succeeds().err());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 500, 1024, 1100})
  void aRangeOfFastaWithoutTheFlagGetsTheWarningAndItsBytes(int offset) throws IOException {
    byte[] text = ascii(fasta(60, "\n").repeat(4));
    byte[] part = Arrays.copyOfRange(text, offset, text.length);
    String expected = pipe(part, "factors").succeeds().out();
    for (byte[] packed : List.of(text, gzip(text), pipe(text, "compress").bytes())) {
      write("a", packed);
      String command = "factors --offset " + offset;
      for (Result result : List.of(run(command + " @a"), pipe(packed, command))) {
        result.saysInOneLine(0, "warning", "--fasta");
        assertEquals(expected, result.out());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stats", "factors", "profile", "digest", "ncd", "extract"})
  void theFlagOnAnotherTextIsAnError(String command) {
    pipe(TEXT, command + " --fasta -").saysInOneLine(1, "not FASTA", "begin with '>'");
    pipe(ascii("> Did it?\nYes, it did."), command + " --fasta -")
        .saysInOneLine(1, "not FASTA", "',' (offset 13 ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "factors --format json",
        "profile",
        "profile --window 7",
        "digest --offset 5",
        "digest --fasta",
        "extract --offset 9 --length 99",
        "ncd"
      })
  void aZipIsTheTextOfItsEntries(String command) throws IOException {
    byte[] text = ascii(fasta(60, "\n"));
    write("a", text);
    String expected = run(command + " @a").succeeds().out();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("z"));
      zip.write(text, 0, 40);
      zip.putNextEntry(new ZipEntry("a"));
      zip.write(text, 40, text.length - 40);
    }
    write("a", bytes.toByteArray());
    assertEquals(expected, run(command + " --from zip @a").succeeds().out());
    assertContains(run(command + " @a").err(), "--from zip");
    assertContains(
        run("stats --from zip @a").out(),
        "input    " + bytes.size() + " bytes",
        "length   " + text.length + " bytes");
  }

  private Document picture(String line) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(run(line).succeeds().bytes()));
  }

  private static String fasta(int width, String lineBreak) {
    return ">a, at " + width + lineBreak + BASES.replaceAll(".{1," + width + "}", "$0" + lineBreak);
  }

  private static String bases() {
    StringBuilder bases = new StringBuilder();
    new Random(24).ints(300, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
    return bases.toString();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }
}
