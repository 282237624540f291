package dev.lz78j.spi.hadoop;

/**
 * Lets Hadoop recognise {@code .Z} files. Its factory compares a file's name in lower case with a
 * codec's extension as it is, and so never chooses {@link ZCodec}, whose extension has to be the
 * one that {@code uncompress} expects. Hadoop finds this class by itself; to write, name {@link
 * ZCodec}.
 */
public final class LowerCaseZCodec extends ZCodec {
  /** Creates a codec that has the default options until it is given a configuration. */
  public LowerCaseZCodec() {}

  /**
   * Returns the ending by which Hadoop finds this codec for files that end in either case.
   *
   * @return {@code .z}
   */
  @Override
  public String getDefaultExtension() {
    return ".z";
  }
}
