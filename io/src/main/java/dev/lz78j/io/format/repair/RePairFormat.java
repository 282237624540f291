package dev.lz78j.io.format.repair;

import dev.lz78j.io.UnrecognizedFormatException;
import dev.lz78j.io.format.Content;
import dev.lz78j.io.format.FormatReader;
import dev.lz78j.io.format.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The two files that RePair writes, {@code NAME.R} and {@code NAME.C}. Either may be the input. */
public final class RePairFormat implements FormatReader {
  @Override
  public Content open(Input in) throws IOException {
    Path path = in.path();
    if (path == null) {
      throw new UnrecognizedFormatException(
          "a RePair grammar is two files and cannot come from a stream: name NAME.R or NAME.C");
    }
    Path partnerPath = RePairFiles.partnerOf(path);
    if (partnerPath == null) {
      throw new UnrecognizedFormatException(
          "the files of a RePair grammar are called NAME.R and NAME.C, not " + path.getFileName());
    }
    if (Files.notExists(partnerPath) || Files.isDirectory(partnerPath)) {
      throw new NoSuchFileException(
          partnerPath.toString(), null, "this half of the RePair grammar is missing");
    }
    try (InputStream stream = Files.newInputStream(partnerPath)) {
      Input partner = new Input(stream, partnerPath, in.job());
      partner.setFormat(in.format());
      RePairReader reader = new RePairReader(in);
      boolean rulesNamed = RePairFiles.holdsRules(path);
      reader.readRules(rulesNamed ? in : partner, Files.size(rulesNamed ? path : partnerPath));
      return new Content.Grammar(reader.readStart(rulesNamed ? partner : in));
    }
  }
}
