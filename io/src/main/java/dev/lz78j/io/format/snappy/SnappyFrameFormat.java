package dev.lz78j.io.format.snappy;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import java.util.zip.CRC32C;

/**
 * Snappy's framing format: chunks up to the end of the input, the first a stream identifier.
 *
 * <pre>
 * chunk = type | size (3) | bytes
 *
 * 00       masked CRC-32C of the text (4) | a Snappy block
 * 01       masked CRC-32C of the text (4) | the text
 * 02..7f   reserved, and must be understood
 * 80..fd   reserved, and may be skipped
 * fe       padding
 * ff       the stream identifier
 * </pre>
 *
 * A writer may repeat the identifier anywhere, so concatenated files are a single member.
 */
public final class SnappyFrameFormat implements FormatReader {
  private static final int STORED = 0x01;
  private static final int FIRST_SKIPPABLE = 0x80;

  private static final int IDENTIFIER = 0xff;
  private static final int[] SIGNATURE = {IDENTIFIER, 6, 0, 0, 's', 'N', 'a', 'P', 'p', 'Y'};
  private static final int SIZE_BYTES = 3;

  private static final int MAX_CHUNK_TEXT = 1 << 16;
  private static final int CRC_MASK = 0xa282ead8;

  @Override
  public boolean hasSignature() {
    return true;
  }

  @Override
  public boolean matches(Input in) throws IOException {
    return in.startsWith(SIGNATURE);
  }

  @Override
  public Content open(Input in) throws IOException {
    readIdentifier(in);
    return new Content.Tokens(new TypedChunks(in));
  }

  private static void readIdentifier(Input in) throws IOException {
    for (int expected : SIGNATURE) {
      if (in.readByte() != expected) {
        throw in.corrupt("a stream identifier is damaged");
      }
    }
  }

  private final class TypedChunks implements TokenReader {
    private final Input in;

    TypedChunks(Input in) {
      this.in = in;
    }

    @Override
    public boolean read(TokenSink sink) throws IOException {
      if (in.peek(0) <= 0 && Members.stopsBeforeBlock(in, SIGNATURE)) {
        return Members.hasAnotherAfterZeros(in, SnappyFrameFormat.this);
      }
      int type = in.peek(0);
      if (type == IDENTIFIER) {
        readIdentifier(in);
      } else if (type > STORED && type < FIRST_SKIPPABLE) {
        throw in.unsupported("the reserved chunk type " + type);
      } else {
        in.skip(1);
        int size = (int) in.readNumber(SIZE_BYTES);
        if (type >= FIRST_SKIPPABLE) {
          in.skip(size);
        } else {
          readText(type, size, sink);
        }
      }
      return true;
    }

    private void readText(int type, int size, TokenSink sink) throws IOException {
      int payload = size - Integer.BYTES;
      if (payload < 0 || (type == STORED && payload > MAX_CHUNK_TEXT)) {
        throw in.corrupt("a chunk of text has the impossible size " + size);
      }
      int crc = Integer.rotateLeft((int) in.readNumber(Integer.BYTES) - CRC_MASK, 15);
      sink.beginCheck("CRC-32C", CRC32C::new);
      if (type == STORED) {
        for (int left = payload; left > 0; ) {
          left -= sink.takeLiterals(left);
        }
      } else {
        // The text of a chunk is shorter than a piece, so one call reads it all.
        Elements.ofChunk(in, payload, MAX_CHUNK_TEXT).read(sink);
      }
      sink.endCheck(Integer.toUnsignedLong(crc));
    }
  }
}
