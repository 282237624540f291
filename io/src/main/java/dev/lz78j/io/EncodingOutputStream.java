package dev.lz78j.io;

import dev.lz78j.codec.phrase.Scheme;
import dev.lz78j.io.encoder.Plan;
import dev.lz78j.io.encoder.TextEncoder;
import dev.lz78j.io.format.Input;
import dev.lz78j.io.job.Job;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The base of the output streams that encode what is written. */
abstract sealed class EncodingOutputStream extends FinishableOutputStream
    permits Lz78OutputStream, ZOutputStream {
  private final OutputStream out;
  private final Options options;
  private final Job job;
  private @Nullable TextEncoder encoder;
  private long length;

  EncodingOutputStream(OutputStream out, Scheme scheme, Options options) {
    super(out);
    this.out = out;
    this.options = options;
    job = Job.of(options);
    Plan plan = new Plan(scheme, options.memberSize(), options.engine()).flushable();
    encoder = TextEncoder.of(plan, sink, job);
  }

  @Override
  final void take(byte[] bytes, int offset, int count) throws IOException {
    if (count > options.maxLength() - length) {
      throw Input.tooLong(options);
    }
    length += count;
    Objects.requireNonNull(encoder).write(bytes, offset, count);
    if (options.threads() > 1 && TextEncoder.isOpenToWorkers(out)) {
      encoder.writeMeanwhile();
    }
  }

  @Override
  final void drain() throws IOException {
    Objects.requireNonNull(encoder).drain();
  }

  @Override
  final void end() throws IOException {
    Objects.requireNonNull(encoder).finish();
  }

  @Override
  final void release() {
    if (encoder != null) {
      encoder.close();
      encoder = null;
    }
    job.close();
  }
}
