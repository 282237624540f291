package dev.lz78j.io.format.lz4;

import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.SkippableFrames;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the {@code lz4} command reads: frames, legacy frames and skippable frames, in any mix. */
public final class Lz4FrameFormat implements FormatReader {

  @Override
  public boolean hasSignature() {
    return true;
  }

  /**
   * zstd has the same skippable frames, so at the start of an input of unknown format the first
   * other frame decides.
   */
  @Override
  public boolean matches(Input in) throws IOException {
    boolean knownAsLz4 = in.offset() > 0 || in.options().format().isPresent();
    return (knownAsLz4 && SkippableFrames.matches(in)) || SkippableFrames.leadToLz4(in);
  }

  @Override
  public boolean resembles(Input in) throws IOException {
    return Members.resembles(in, 0x04, 0x22, 0x4d, 0x18)
        || Members.resembles(in, 0x02, 0x21, 0x4c, 0x18)
        || SkippableFrames.resembles(in);
  }

  @Override
  public Content open(Input in) {
    return new Content.Tokens(new Frames(in));
  }

  private final class Frames implements TokenReader {
    private final Input in;
    private final Block block;
    private @Nullable TokenReader frame;
    private boolean sawFrame;

    Frames(Input in) {
      this.in = in;
      block = new Block(in);
    }

    @Override
    public boolean read(TokenSink sink) throws IOException {
      if (frame == null) {
        frame = nextFrame(sink);
      }
      TokenReader current = frame;
      if (current != null && current.read(sink)) {
        return true;
      }
      frame = null;
      sawFrame |= current != null;
      if (current instanceof LegacyFrame legacy) {
        return goesOnAfter(legacy, sink);
      }
      // Leading skippable frames belong to the first member.
      boolean isPromised = !sawFrame && !in.options().concatenated() && !in.atEnd();
      return isPromised || Members.hasAnother(in, Lz4FrameFormat.this, sink.position() > 0);
    }

    /** After a full block more was to come, so other bytes there are a damaged size. */
    private boolean goesOnAfter(LegacyFrame legacy, TokenSink sink) throws IOException {
      if (in.peekInt(0) == 0) {
        return Members.hasAnotherAfterZeros(in, Lz4FrameFormat.this);
      }
      if (!legacy.hasEndedShort() && !matches(in)) {
        throw in.corrupt("a block has an impossible size");
      }
      return Members.hasAnother(in, Lz4FrameFormat.this, sink.position() > 0);
    }

    /** Opens the next frame, or passes over it and returns null if it is skippable. */
    private @Nullable TokenReader nextFrame(TokenSink sink) throws IOException {
      if (SkippableFrames.matches(in)) {
        SkippableFrames.skip(in);
        return null;
      }
      return switch ((int) in.readNumber(Integer.BYTES)) {
        case SkippableFrames.LZ4_MAGIC -> new Frame(in, block, sink);
        case SkippableFrames.LZ4_LEGACY_MAGIC -> new LegacyFrame(in, block, sink);
        default -> throw in.corrupt("an LZ4 frame was expected");
      };
    }
  }
}
