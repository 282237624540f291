package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.cli.matrix.MatrixFormat;
import dev.lz78j.cli.matrix.PairFormat;
import dev.lz78j.io.Digest;
import dev.lz78j.io.DistanceMatrix;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** Digests, their comparison, and the forms of a matrix. */
class SimilarityTest extends CommandFixture {
  /** The hashes 1 to {@code count}, under a name. */
  private static String line(String name, int count) {
    ByteBuffer hashes = ByteBuffer.allocate(4096);
    IntStream.rangeClosed(1, count).forEach(hashes::putInt);
    return "lzjd:" + name + ":" + Base64.getEncoder().encodeToString(hashes.array());
  }

  @Test
  void aDigestIsOfTheTextWhateverItIsPackedIn() throws IOException {
    write("d/a", noise(9000));
    write("d/b.gz", gzip(noise(9000)));
    write("d/c", noise(9001));
    String list = relative(run("digest -T2 -r @d").succeeds().out());
    assertEquals(
        List.of("lzjd:d/a", "lzjd:d/b.gz", "lzjd:d/c"),
        list.lines().map(line -> line.replaceFirst(":[^:]{5464}$", "")).toList());
    assertEquals("d/a|d/b.gz|100\n", pipe(list.getBytes(UTF_8), "compare").succeeds().out());
    write("new\nline", TEXT);
    run("digest @new\nline").saysInOneLine(1, "line break");
  }

  @Test
  void pairsComeOnceAndInTheOrderOfTheLists() throws IOException {
    String list =
        "\ufeff" + line("c:\\é", 100) + "\r\n\r\n" + line("b", 54) + "\n \n" + line("c", 5);
    write("one", list.getBytes(UTF_8));
    write("wide", list.substring(1).getBytes(UTF_16));
    write("two", (line("x", 20) + "\n" + line("y", 0)).getBytes(UTF_8));
    assertEquals("c:\\é|b|054\n", run("compare @one").succeeds().out());
    assertEquals(
        "c:\\é|b|054\nc:\\é|c|005\nb|c|009\n", run("compare --threshold 5 @wide").succeeds().out());
    assertEquals("x|c:\\é|020\nx|b|037\nx|c|025\n", run("compare @two @one").succeeds().out());
    assertEquals("x|y|000\n", run("compare -t 0 @two").succeeds().out());
  }

  private void writeList(String name, String... lines) throws IOException {
    write(name, String.join("\n", lines).getBytes(UTF_8));
  }

  @Test
  void topGivesEachDigestItsBestPartnersAndTiesGoToTheEarlier() throws IOException {
    writeList("one", line("a", 100), line("b", 50), line("c", 80), line("d", 50), line("e", 2));
    writeList("two", line("x", 50));
    assertEquals(
        "a|c|080 a|b|050 b|d|100 b|c|063 c|a|080 c|b|063 d|b|100 d|c|063 ",
        run("compare --top 2 @one").succeeds().out().replace('\n', ' '));
    assertContains(run("compare --top 1 -t 0 @one").succeeds().out(), "d|b|100\ne|b|004\n");
    assertEquals(
        "x|b|100\nx|d|100\nx|c|063\n", run("compare --top 99 -t 60 @two @one").succeeds().out());
    run("compare --top 0 @one").saysInOneLine(2, "--top", "at least 1");
  }

  @Test
  void namesOfPairsStayText() throws IOException {
    writeList("list", line("007", 10), line("=x,\"é\"", 5));
    assertEquals(
        "a,b,score\n\"007\",\"'=x,\"\"é\"\"\",50\n",
        run("compare --format csv @list").succeeds().out());
    assertEquals(
        "{\"a\": \"007\", \"b\": \"=x,\\\"é\\\"\", \"score\": 50}\n",
        run("compare --format json @list").succeeds().out());
    assertEquals("a,b,score\n", run("compare --format csv -t 99 @list").succeeds().out());
  }

  @Test
  void aNameThatIsNotUtf8KeepsItsBytesInTheTableAndIsLatin1Elsewhere() throws IOException {
    write("list", (line("märz", 9) + "\n" + line("b", 9)).getBytes(ISO_8859_1));
    assertArrayEquals("märz|b|100\n".getBytes(ISO_8859_1), run("compare @list").succeeds().bytes());
    assertContains(run("compare --format json @list").succeeds().out(), "\"märz\"");
  }

  @Test
  void aTerminalGetsNoControlCharacterOfAName() throws IOException {
    assumePosix();
    write("d/a\033[2J\7", TEXT);
    write("d/b", TEXT);
    run("digest -r @d -o @list").succeeds();
    assertContains(run("digest -r @d").out(), "a\033[2J\7:");
    assertContains(run("compare @list").out(), "a\033[2J\7|");
    write("list", (new String(read("list"), UTF_8) + line("c\u009b2J", 1)).getBytes(UTF_8));
    outIsTerminal = true;
    List<String> lines = new ArrayList<>(List.of("digest -r @d"));
    for (PairFormat format : PairFormat.values()) {
      lines.add("compare -t 0 @list --format " + format);
    }
    for (MatrixFormat format : MatrixFormat.values()) {
      lines.add("ncd -r @d --format " + format);
      lines.add("ncd --digests @list --format " + format);
    }
    for (String line : lines) {
      String shown = run(line).succeeds().out();
      assertContains(shown, "2J");
      assertTrue(
          shown.chars().allMatch(each -> each == '\n' || !Character.isISOControl(each)), line);
    }
  }

  @Test
  void listsAreLoadedWithinTheMemoryLimit() throws IOException {
    writeList("list", Collections.nCopies(500, line("a", 1024)).toArray(String[]::new));
    for (String command :
        List.of("compare @list", "compare --top 1 @list", "ncd --digests @list")) {
      Result result = run(command + " --memory 1M");
      result.saysInOneLine(1, "list: the list of digests", "raise --memory");
      assertFalse(result.err().contains("--dictionary"), result.err());
      run(command + " --memory 8M").succeeds();
    }
    // Here the list fits, and its index does not.
    run("compare @list --memory 2180K").saysInOneLine(1, "the index of hashes", "raise --memory");
  }

  @Test
  void aSavedListGivesTheMatrixOfItsFiles() throws IOException {
    write("d/a", noise(5000));
    write("d/b.gz", gzip(Arrays.copyOf(noise(5000), 3000)));
    write("d/c", TEXT);
    run("digest -r @d -o @list").succeeds();
    for (MatrixFormat format : MatrixFormat.values()) {
      String expected = run("ncd --measure lzjd -r @d --format " + format).succeeds().out();
      assertEquals(expected, run("ncd --digests @list --format " + format).succeeds().out());
      assertEquals(
          expected, pipe(read("list"), "ncd --digests - --format " + format).succeeds().out());
    }
    run("ncd --digests @list @d/a").saysInOneLine(2, "--digests");
    run("ncd --digests @list --measure ncd").saysInOneLine(2, "only LZJD");
    run("ncd --digests @d/c").saysInOneLine(1, "d/c: line 1: ");
    byte[] list = read("list");
    assertEquals(1, run("ncd --digests @list -f -o @list").status());
    assertArrayEquals(list, read("list"));
  }

  @Test
  void aListThatIsGivenAsATextGetsAHint() throws IOException {
    writeList("list", line("a", 9));
    for (String command : List.of("digest", "ncd", "ncd --measure lzjd")) {
      run(command + " @list").saysInOneLine(0, "warning", "list of digests", "--digests");
      pipe(read("list"), command + " -").saysInOneLine(0, "warning", "list of digests");
      assertEquals("", run(command + " --from plain @list").succeeds().err());
    }
  }

  @Test
  void theHeatMapPrintsTheDigitsThatTellItsCellsApart() throws IOException {
    List<String> names = List.of("a", "b");
    assertContains(
        print(MatrixFormat.SVG, names, new double[][] {{0.8, 0.83121}, {0.83124, 0.81}}),
        ">0.80000<",
        ">0.83121<",
        ">0.83124<",
        "near, 0.83121<",
        ">0.83124, far");
    assertContains(
        print(MatrixFormat.SVG, names, new double[][] {{0, 1 / 3.0}, {1 / 3.0, 0}}), ">0.33<");
  }

  @Test
  void aBadLineIsAnErrorWithItsNumber() throws IOException {
    String good = line("a", 9);
    for (String bad :
        List.of(
            "hello",
            "lzjd:AAAA",
            good.substring(0, 99),
            good.replace('A', '!'),
            "x".repeat(200_000))) {
      write("list", (good + "\n\n" + bad + "\n").getBytes(UTF_8));
      Result result = run("compare @list -o @pairs");
      result.saysInOneLine(1, "list: line 3: ");
      assertFiles("list");
    }
  }

  @Test
  void phylipIsSymmetricWithAZeroDiagonalAndSafeNames() throws IOException {
    write("a b", "aaa".getBytes(US_ASCII));
    write("a(b", "ab".getBytes(US_ASCII));
    // C(x) = C(y) = 2, C(xy) = 3 and C(yx) = 4.
    String stem = (dir + "/").replaceAll("[^\\p{L}\\p{N}./+-]", "_");
    assertEquals(
        List.of("2", "a_b 0.000000 0.750000", "a_b_2 0.750000 0.000000"),
        run("ncd --format phylip -r @")
            .succeeds()
            .out()
            .replace(stem, "")
            .replaceAll(" +", " ")
            .lines()
            .toList());
  }

  @Test
  void theMatrixOfLzjdIsOneMinusTheSimilarity() throws IOException {
    Path a = write("a", noise(5000));
    Path b = write("b.gz", gzip(Arrays.copyOf(noise(5000), 3000)));
    double distance = 1 - Digest.of(a).similarity(Digest.of(b));
    assertTrue(distance > 0.1 && distance < 0.9);
    assertContains(
        run("ncd --measure lzjd --json @a @b.gz").succeeds().out(),
        "[[0.0, " + distance + "], [" + distance + ", 0.0]]");
  }

  @Test
  void namesStayTextInCsv() throws IOException {
    assertEquals(
        "file,\"'=1+1\",\"a,\"\"b\"\"\n\"\n\"'=1+1\",0,0.00001\n\"a,\"\"b\"\"\n\",1,0.5\n",
        print(
            MatrixFormat.CSV, List.of("=1+1", "a,\"b\"\n"), new double[][] {{0, 1e-5}, {1, 0.5}}));
  }

  @Test
  void theHeatMapIsXmlWithClustersSideBySide() throws Exception {
    double[][] distances = new double[5][5];
    for (int i = 0; i < 25; i++) {
      distances[i / 5][i % 5] = (i / 5 + i % 5) % 2 == 0 ? 0.1 * Math.abs(i / 5 - i % 5) : 0.9;
    }
    String svg =
        print(MatrixFormat.SVG, List.of("n0", "n1<script>", "n2&", "n3\1", "n4]]>"), distances);
    var picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    NodeList texts = picture.getElementsByTagName("text");
    assertEquals(
        List.of("n0", "n2&", "n4]]>", "n1<script>", "n3\\u0001"),
        IntStream.range(0, texts.getLength())
            .mapToObj(i -> texts.item(i).getTextContent())
            .filter(text -> text.matches("n\\d.*"))
            .distinct()
            .toList());
    assertEquals(4, picture.getElementsByTagName("path").getLength());
    for (int size = 0; size < 3; size++) {
      assertFalse(
          print(MatrixFormat.SVG, Collections.nCopies(size, "a"), new double[size][size])
              .matches("(?s).*(NaN|Infinity).*"));
    }
  }

  private static String print(MatrixFormat format, List<String> names, double[][] distances)
      throws IOException {
    StringWriter out = new StringWriter();
    format.write(DistanceMatrix.of(names, distances), "NCD", out, false);
    return out.toString();
  }
}
