package dev.lz78j.io;

/** The output formats, of which {@link Options#withTarget} chooses one. */
public enum Target {
  /** This library's own format, {@code .lz78}: LZ78 phrases with checksums. The default. */
  LZ78(".lz78"),

  /** The LZW format of Unix {@code compress}, which {@code gzip -d} also reads. */
  Z(".Z");

  private final String extension;

  Target(String extension) {
    this.extension = extension;
  }

  /**
   * Returns the usual ending of a file in this format.
   *
   * @return {@code ".lz78"} or {@code ".Z"}
   */
  public String extension() {
    return extension;
  }
}
