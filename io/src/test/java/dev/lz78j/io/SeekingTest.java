package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Skipping members: extracting, channels and lists, in sound files and in damaged ones. */
class SeekingTest {
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path folder;

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.lz78"), bytes);
  }

  private static byte[] join(byte[]... parts) {
    return Arrays.stream(parts).reduce(new byte[0], Samples::concat);
  }

  private static byte[] extract(Path file, long offset, long length) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Transcoder.extract(Source.of(file), offset, length, out, DEFAULTS);
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"members", "one", "flushed", "padded", "slp"})
  void aChannelReadsAnyPart(String kind) throws IOException {
    byte[] text = Samples.prose(300_000);
    Options members = DEFAULTS.withMemberSize(7001);
    byte[] empty = Transcoder.compress(new byte[0]);
    byte[] bytes =
        switch (kind) {
          case "members" -> Transcoder.compress(text, members);
          case "one" -> Transcoder.compress(text, DEFAULTS.withDictionaryLimit(5000));
          case "flushed" -> Samples.lz78(text, members, 999);
          case "padded" ->
              Samples.concat(
                  Arrays.copyOf(empty, empty.length + 31),
                  Arrays.copyOf(Transcoder.compress(text, members), 200_000));
          default -> OutputStreamContractTest.Writer.SLP.output(text);
        };
    Path file = write(bytes);
    Random random = new Random(1);
    SeekableByteChannel channel = Transcoder.openChannel(file);
    for (int round = 0; round < 200; round++) {
      int from =
          round % 3 == 0
              ? random.nextInt(text.length)
              : (int) Math.min(text.length - 1, channel.position() + random.nextInt(3) * 500L);
      int to = Math.min(text.length, from + 1 + random.nextInt(20_000));
      ByteBuffer target = ByteBuffer.allocateDirect(to - from);
      assertEquals(to - from, channel.position(from).read(target));
      assertEquals(ByteBuffer.wrap(text, from, to - from), target.flip());
      assertEquals(to, channel.position());
      assertArrayEquals(Arrays.copyOfRange(text, from, to), extract(file, from, to - from));
    }
    assertEquals(text.length, channel.size());
    assertEquals(-1, channel.position(text.length + 5).read(ByteBuffer.allocate(1)));
    assertThrows(NonWritableChannelException.class, () -> channel.write(ByteBuffer.allocate(1)));
    channel.close();
    assertThrows(ClosedChannelException.class, channel::position);
  }

  @Test
  void onlyOurOwnFormatsAndGrammarsSeek() throws IOException {
    Path gzip = write(Samples.gzip(Samples.prose(9)));
    assertThrows(UnsupportedFeatureException.class, () -> Transcoder.openChannel(gzip));
  }

  @Test
  void aListIsTheSameFromAFileAndFromAStream() throws IOException {
    byte[] text = Samples.noise(250_000);
    byte[] bytes = Samples.lz78(text, DEFAULTS.withMemberSize(100_000), 70_000);
    List<Member> members = Transcoder.list(Source.of(write(bytes)), DEFAULTS);
    assertEquals(members, Transcoder.list(Samples.sourceOf(bytes), DEFAULTS));
    assertEquals(
        List.of(100_000L, 100_000L, 50_000L), members.stream().map(Member::length).toList());
    assertEquals(bytes.length, members.get(2).offset() + members.get(2).size());
    assertEquals(Samples.phraseCount(Arrays.copyOf(text, 100_000)), members.get(0).phrases());
    Path cut = write(Arrays.copyOf(bytes, bytes.length - 1));
    assertThrows(CorruptInputException.class, () -> Transcoder.list(Source.of(cut), DEFAULTS));
  }

  @Test
  void anyWrongByteCostsOneMemberAndNamesIt() throws IOException {
    byte[] text = Samples.prose(160);
    byte[] sound = Samples.lz78(text, DEFAULTS.withMemberSize(40), 55);
    for (Member damaged : Transcoder.list(Samples.sourceOf(sound), DEFAULTS)) {
      String where = "member " + (damaged.textOffset() / 40 + 1) + " at offset " + damaged.offset();
      for (int at = (int) damaged.offset(); at < damaged.offset() + damaged.size(); at++) {
        byte[] bytes = sound.clone();
        bytes[at] ^= (byte) (at % 3 == 0 ? 0x40 : 1 + at * 37 % 255);
        Path file = write(bytes);
        String message =
            assertThrows(IOException.class, () -> Transcoder.test(Source.of(file), DEFAULTS))
                .getMessage();
        assertTrue(message.contains(where), at + ": " + message);
        for (int from = 0; from < text.length; from += 40) {
          if (from != damaged.textOffset()) {
            assertArrayEquals(
                Arrays.copyOfRange(text, from, from + 40), extract(file, from, 40), "byte " + at);
          }
        }
      }
    }
  }

  @Test
  void aWrongByteInALargeMemberIsSkippedWithAWarning() throws IOException {
    byte[] text = Samples.noise(450_000);
    byte[] sound = Transcoder.compress(text, DEFAULTS.withMemberSize(150_000));
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      byte[] bytes = sound.clone();
      bytes[10 + random.nextInt(sound.length / 2)] ^= (byte) (1 + random.nextInt(255));
      Source file = Source.of(write(bytes));
      List<String> warnings = new ArrayList<>();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Transcoder.extract(file, 449_991, 9, out, DEFAULTS.withWarningListener(warnings::add));
      assertArrayEquals(Arrays.copyOfRange(text, 449_991, 450_000), out.toByteArray());
      assertEquals(1, warnings.size());
      assertThrows(
          CorruptInputException.class,
          () -> Transcoder.extract(file, 449_991, 9, out, DEFAULTS.withStrict(true)));
    }
  }

  /** The blocks of all members have the same sizes, so what is left looks like one member. */
  @ParameterizedTest
  @CsvSource({"600, 37", "150000, 20011"})
  void aLostStretchIsAnErrorForAllThatFollows(int size, int step) throws IOException {
    byte[] text = new byte[5 * size];
    byte[] first = Samples.noise(size);
    for (int at = 0; at < text.length; at++) {
      text[at] = (byte) (first[at % size] + at / size);
    }
    byte[] sound = Transcoder.compress(text, DEFAULTS.withMemberSize(size));
    int each = sound.length / 5;
    // With under two pairs of the first, the rest is another member, whole or with a wrong byte.
    for (int at = each + 14; at < 2 * each - 9; at += step) {
      Path file =
          write(
              Samples.concat(
                  Arrays.copyOf(sound, at), Arrays.copyOfRange(sound, at + each, sound.length)));
      assertUnprovedFrom(2 * size, file, text, size);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "6, 0", "0, 5", "11, 20", "-7, -7"})
  void offsetsBehindAMemberOfZerosAreErrors(int keptAtStart, int keptAtEnd) throws IOException {
    byte[] text = Samples.noise(500);
    byte[] bytes = Transcoder.compress(text, DEFAULTS.withMemberSize(100));
    List<Member> members = Transcoder.list(Samples.sourceOf(bytes), DEFAULTS);
    int start = (int) members.get(2).offset();
    Arrays.fill(bytes, start + keptAtStart, (int) members.get(3).offset() - keptAtEnd, (byte) 0);
    assertUnprovedFrom(200, write(bytes), text, 200);
    for (long offset : new long[] {200, 350}) {
      assertThrows(
          CorruptInputException.class,
          () ->
              Transcoder.extract(
                  Samples.sourceOf(bytes),
                  offset,
                  1,
                  new ByteArrayOutputStream(),
                  DEFAULTS.withStrict(keptAtEnd > 0)));
    }
  }

  private static void assertUnprovedFrom(int offset, Path file, byte[] text, int soundLength)
      throws IOException {
    assertArrayEquals(Arrays.copyOf(text, soundLength), extract(file, 0, soundLength));
    try (SeekableByteChannel channel = Transcoder.openChannel(file)) {
      for (long at : new long[] {offset, offset + text.length / 5}) {
        assertThrows(CorruptInputException.class, () -> extract(file, at, 1));
        assertThrows(
            CorruptInputException.class, () -> channel.position(at).read(ByteBuffer.allocate(1)));
      }
      assertThrows(CorruptInputException.class, channel::size);
      ByteBuffer start = ByteBuffer.allocate(soundLength);
      channel.position(0).read(start);
      assertEquals(ByteBuffer.wrap(text, 0, soundLength), start.flip());
    }
  }

  @ParameterizedTest
  @CsvSource({"lz78, 1", "lz78, 3", "slp, 1"})
  void zerosBetweenMembersAreOneWarning(String format, int threads) throws IOException {
    byte[] text = Samples.prose(format.equals("slp") ? 100 : 1_200_000);
    byte[] member =
        format.equals("slp")
            ? OutputStreamContractTest.Writer.SLP.output(text)
            : Transcoder.compress(text);
    byte[] zeros = new byte[member.length];
    Source file = Source.of(write(join(member, member, zeros, member, zeros, member)));
    List<String> warnings = new ArrayList<>();
    Options options = DEFAULTS.withThreads(threads).withWarningListener(warnings::add);
    assertEquals(4L * text.length, Transcoder.test(file, options));
    try (var in = Transcoder.openText(file, options)) {
      assertArrayEquals(join(text, text, text, text), in.readAllBytes());
    }
    String warning =
        "zeros between two members may stand for lost data (offset " + 2 * member.length + ")";
    assertEquals(List.of(warning, warning), warnings);
    assertUnprovedFrom(
        2 * text.length, folder.resolve("a.lz78"), join(text, text), 2 * text.length);
    assertEquals(
        2L * member.length,
        assertThrows(
                CorruptInputException.class, () -> Transcoder.test(file, options.withStrict(true)))
            .offset());
  }

  @Test
  void anOpenFileStaysOpenWhenItIsReplaced() throws IOException {
    byte[] text = Samples.noise(3 << 20);
    Options options = DEFAULTS.withMemberSize(200_000).withThreads(2);
    Path file = write(Transcoder.compress(text, options));
    Path other = Files.write(folder.resolve("b"), Transcoder.compress(Samples.prose(1 << 20)));
    try (SeekableByteChannel channel = Transcoder.openChannel(file);
        var stream = Transcoder.openText(Source.of(file), options)) {
      Files.move(other, file, StandardCopyOption.REPLACE_EXISTING);
      ByteBuffer part = ByteBuffer.allocate(100);
      channel.position(500_000).read(part);
      assertEquals(ByteBuffer.wrap(text, 500_000, 100), part.flip());
      assertEquals(text.length, channel.size());
      assertArrayEquals(Arrays.copyOf(text, 10), stream.readNBytes(10));
      // This stops threads that are at work, which must not close the file.
      stream.skipNBytes(2_000_000);
      assertArrayEquals(Arrays.copyOfRange(text, 2_000_010, text.length), stream.readAllBytes());
    }
  }

  @Test
  void aFileOfAnotherFileSystemSeeks() throws IOException {
    byte[] text = Samples.prose(5000);
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path file = zip.getPath("a.lz78");
      Files.write(file, Transcoder.compress(text, DEFAULTS.withMemberSize(100)));
      assertArrayEquals(Arrays.copyOfRange(text, 4000, 4200), extract(file, 4000, 200));
    }
  }

  @Test
  void aCursorHoldsNoMembers() throws IOException {
    byte[] one = Transcoder.compress(Samples.bytes("a"));
    byte[] bytes = new byte[50_000 * one.length];
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = one[at % one.length];
    }
    Source file = Source.of(write(bytes));
    Options small = DEFAULTS.withMemoryLimit(10_000);
    MemberCursor members = MemberCursor.open(file, small);
    for (long i = 0; i < 50_000; i++) {
      assertEquals(new Member(i * one.length, one.length, i, 1, 1), members.next());
    }
    assertNull(members.next());
    members.close();
    assertThrows(IOException.class, members::next);
    assertEquals(1, Transcoder.extract(file, 49_999, 5, new ByteArrayOutputStream(), small));
  }

  @Test
  void aLostHeaderIsNotTakenForTrailingBytes() throws IOException {
    byte[] bytes = Transcoder.compress(Samples.prose(200), DEFAULTS.withMemberSize(100));
    int second = (int) Transcoder.list(Samples.sourceOf(bytes), DEFAULTS).get(1).offset();
    Arrays.fill(bytes, second, second + 8, (byte) 7);
    Path file = write(bytes);
    assertEquals(
        second, assertThrows(CorruptInputException.class, () -> extract(file, 0, 200)).offset());
  }
}
