package dev.lz78j.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lz78j.cli.matrix.Matrix;
import dev.lz78j.cli.matrix.MatrixFormat;
import dev.lz78j.io.Digest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Path;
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
    format.write(new Matrix("NCD", names, distances), out);
    return out.toString();
  }
}
