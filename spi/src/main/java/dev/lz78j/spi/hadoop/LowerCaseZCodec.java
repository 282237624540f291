package dev.lz78j.spi.hadoop;

/**
 * Lets Hadoop recognise {@code .Z} files. Its factory compares a file's name in lower case with a
 * codec's extension as it is, and so never chooses {@link ZCodec}, whose extension has to be the
 * one that {@code uncompress} expects.
 */
public final class LowerCaseZCodec extends ZCodec {
  /** Creates a codec that has the default options until it is given a configuration. */
  public LowerCaseZCodec() {}

  @Override
  public String getDefaultExtension() {
    return ".z";
  }
}
