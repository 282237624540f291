package dev.lz78j.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hopping over members: extracting, channels and lists, in sound files and in damaged ones. */
class SeekingTest {
  private static final Options DEFAULTS = Options.defaults();

  @TempDir Path folder;

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.lz78"), bytes);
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
                  Arrays.copyOf(empty, 2000),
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

  @ParameterizedTest
  @CsvSource({"2000, 20, 60", "600000, 150000, 4096"})
  void aBurstOfDamageNeverMisplacesText(int length, int size, int burst) throws IOException {
    byte[] text = Samples.noise(length);
    byte[] sound = Transcoder.compress(text, DEFAULTS.withMemberSize(size));
    Random random = new Random(length);
    int recovered = 0;
    for (int round = 0; round < 150; round++) {
      byte[] bytes = sound.clone();
      int from = 10 + random.nextInt(sound.length / 2);
      for (int at = from, end = from + 1 + random.nextInt(burst); at < end; at++) {
        bytes[at] = (byte) (round % 2 * random.nextInt());
      }
      try {
        assertArrayEquals(
            Arrays.copyOfRange(text, length - 9, length), extract(write(bytes), length - 9, 9));
        recovered++;
      } catch (CorruptInputException | UnsupportedFeatureException e) {
        assertTrue(e.getMessage().contains("member"), e.getMessage());
      }
    }
    assertTrue(recovered > (size > burst ? 130 : 5), recovered + " recovered");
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
