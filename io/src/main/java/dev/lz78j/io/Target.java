package dev.lz78j.io;

/** The formats that phrases are written in. */
public enum Target {
  /** This library's container of LZ78 phrases. */
  LZ78(".lz78"),

  /** The LZW format of Unix {@code compress}, which {@code gzip -d} also reads. */
  Z(".Z");

  private final String extension;

  Target(String extension) {
    this.extension = extension;
  }

  /** Returns the ending of a file name, with its dot. */
  public String extension() {
    return extension;
  }
}
