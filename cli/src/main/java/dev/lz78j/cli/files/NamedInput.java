package dev.lz78j.cli.files;

import dev.lz78j.io.Format;
import dev.lz78j.io.Options;
import dev.lz78j.io.Report;
import dev.lz78j.io.Target;
import dev.lz78j.io.files.Endings;
import dev.lz78j.io.format.repair.RePairFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One text to read.
 *
 * @param files none for standard input, two for a RePair grammar, else one
 * @param suffix one more ending of compressed files, or empty
 * @param isFound whether it was met in a directory, and not named by the user
 */
public record NamedInput(List<Path> files, String suffix, boolean isFound) {
  public static final NamedInput STANDARD = new NamedInput(List.of());

  private static final Format WEAK = Format.ZLIB;

  /** Creates an input that the user has named. */
  public NamedInput(List<Path> files) {
    this(files, "", false);
  }

  /** Returns the input that {@code file} is, or is one half of. */
  public static NamedInput of(Path file, Options options) {
    Path partner = RePairFiles.partnerOf(file);
    boolean isPair =
        partner != null
            && Files.isRegularFile(file)
            && Files.isRegularFile(partner)
            && options
                .format()
                .map(format -> format == Format.REPAIR)
                .orElseGet(
                    () ->
                        FileNames.hasRePairEnding(file)
                            && signature(file).isEmpty()
                            && !RePairFiles.isSourceCode(file));
    return new NamedInput(isPair ? List.of(file, partner) : List.of(file));
  }

  public boolean isStandard() {
    return files.isEmpty();
  }

  /** Returns the file that was named. */
  public Path file() {
    return files.get(0);
  }

  public String name() {
    return isStandard() ? "stdin" : file().toString();
  }

  /** Returns the name as the command line has it. */
  public String operand() {
    return isStandard() ? "-" : name();
  }

  /** Returns whether this can be read more than once, which a pipe cannot. */
  public boolean isRegular() {
    return !isStandard() && Files.isRegularFile(file());
  }

  /** Returns whether the name says that this is compressed. */
  public boolean hasCompressedEnding() {
    // Without its other half, a file that ends in .R or .C is most likely source code.
    return files.size() == 2
        || (FileNames.stripEnding(this) != null && !FileNames.hasRePairEnding(file()));
  }

  /** Returns whether the name or a strong signature says that this regular file is compressed. */
  public boolean looksCompressed() {
    return hasCompressedEnding()
        || signature(file()).filter(format -> format != WEAK && format != Format.ZIP).isPresent();
  }

  /** Returns whether this has the signature of a zip, or its ending and no signature at all. */
  public boolean looksLikeZip() {
    Optional<Format> signature = isRegular() ? signature(file()) : Optional.empty();
    return signature.isPresent()
        ? signature.get() == Format.ZIP
        : !isStandard() && Endings.namesZip(name());
  }

  /** Returns whether the name or the signature of this regular file is that of {@code .lz78}. */
  public boolean looksLikeLz78() {
    return name().endsWith(Target.LZ78.extension())
        || signature(file()).equals(Optional.of(Format.LZ78));
  }

  /** Returns whether this was found with a weak signature alone, as Git's objects are. */
  public boolean onlyResemblesCompressed() {
    return isFound && !hasCompressedEnding() && signature(file()).equals(Optional.of(WEAK));
  }

  /** Returns the size of the input, of which {@code report} counts only the file that was named. */
  public long size(Report report) throws IOException {
    return report.inputSize() + sizeOfPartner();
  }

  /** Returns the size of an input that is regular. */
  public long size() throws IOException {
    return Files.size(file()) + sizeOfPartner();
  }

  private long sizeOfPartner() throws IOException {
    return files.size() == 2 ? Files.size(files.get(1)) : 0;
  }

  private static Optional<Format> signature(Path file) {
    try {
      return Optional.of(Endings.formatHeldBy(file)).filter(format -> format != Format.PLAIN);
    } catch (IOException e) {
      return Optional.of(Format.PLAIN); // Reading it will meet the same failure, and report it.
    }
  }
}
