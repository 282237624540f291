package dev.lz78j.io;

/** Hears how far a job has come. It is called often, on the thread that started the job. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports progress.
   *
   * @param textBytes how much of the text is done
   * @param fraction the share of the job that is done, from 0 to 1, or NaN if that is unknown
   */
  void update(long textBytes, double fraction);
}
