package dev.lz78j.io;

/**
 * Is told how far a call has come. Set one with {@link Options#withProgressListener}.
 *
 * <p>It is called on the thread that called the library, however many threads do the work. It is
 * called often, and the work waits for it, so it should return quickly. An unchecked exception from
 * it ends the call.
 */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports progress.
   *
   * @param textBytes how many bytes of uncompressed text are done
   * @param fraction the share of the work that is done, from 0 to 1, or NaN if that is unknown, as
   *     it is for most streams
   */
  void update(long textBytes, double fraction);
}
