package dev.lz78j.io.format.deflate;

import dev.lz78j.io.format.Input;
import dev.lz78j.io.format.Members;
import dev.lz78j.io.format.TokenReader;
import dev.lz78j.io.format.TokenSink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads members that are each a DEFLATE stream in some {@link Framing}. Blocks are read as tokens
 * while the sink wants copies; from the next block on, the JDK's faster decoder takes over.
 */
final class DeflateReader implements TokenReader {
  /** How far back a copy reaches. Like zlib, we allow it even if a header promises less. */
  static final int WINDOW = 1 << 15;

  private enum State {
    HEADER,
    TOKENS,
    INFLATING,
    TRAILER,
    DONE
  }

  private final Input in;
  private final Framing framing;
  private final BitInput bits;
  private @Nullable BlockDecoder blocks;
  private @Nullable InflaterDecoder inflater;
  private State state = State.HEADER;
  private long memberStart;
  private boolean isBgzf;

  DeflateReader(Input in, Framing framing) {
    this.in = in;
    this.framing = framing;
    bits = new BitInput(in);
  }

  @Override
  public boolean read(TokenSink sink) throws IOException {
    state =
        switch (state) {
          case HEADER -> beginMember(sink);
          case TOKENS -> readTokens(sink);
          case INFLATING -> inflater().read(sink) ? State.INFLATING : State.TRAILER;
          case TRAILER -> endMember(sink);
          case DONE -> State.DONE;
        };
    return state != State.DONE;
  }

  @Override
  public void close() {
    state = State.DONE;
    if (inflater != null) {
      inflater.close();
      inflater = null;
    }
  }

  private State beginMember(TokenSink sink) throws IOException {
    isBgzf = framing.readHeader(in, sink);
    sink.resetHistory(WINDOW);
    memberStart = sink.position();
    return State.TOKENS;
  }

  private State readTokens(TokenSink sink) throws IOException {
    if (!sink.wantsCopies() && (blocks == null || blocks.atBoundary())) {
      inflater().start(sink);
      return State.INFLATING;
    }
    if (blocks == null) {
      blocks = new BlockDecoder(in, bits);
    }
    return blocks.read(sink) ? State.TOKENS : State.TRAILER;
  }

  private State endMember(TokenSink sink) throws IOException {
    framing.readTrailer(in, sink, sink.position() - memberStart);
    long end = in.offset();
    if (Members.hasAnother(in, framing, sink.position() > 0)) {
      return State.HEADER;
    }
    if (isBgzf && sink.position() > memberStart && in.options().concatenated()) {
      in.doubt("BGZF's empty last block is missing, so the input may be truncated", end);
    }
    close();
    return State.DONE;
  }

  private InflaterDecoder inflater() {
    if (inflater == null) {
      inflater = new InflaterDecoder(in, bits);
    }
    return inflater;
  }
}
