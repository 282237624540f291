package dev.lz78j.io.similarity;

import dev.lz78j.io.Format;
import dev.lz78j.io.ProgressListener;
import dev.lz78j.io.job.Job;
import dev.lz78j.io.job.Runner;
import dev.lz78j.io.pipeline.Failures;
import dev.lz78j.io.pipeline.OpenSource;
import dev.lz78j.io.pipeline.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** One of the texts of a matrix, with the name that its warnings and failures begin with. */
public record NamedText(String name, Origin origin) {
  /** Work on one text, which is given by its place in the list. */
  interface TextTask<T> {
    T run(int place, Job part) throws IOException;
  }

  /** Does a task for each text, side by side as parts of {@code job}, and returns the results. */
  static <T> List<T> map(
      List<NamedText> texts, Job job, ProgressListener progress, TextTask<T> task)
      throws IOException {
    List<T> results = new ArrayList<>();
    try (Runner<T> runner =
        new Runner<>(job, "this input", Math.min(job.options().threads(), texts.size()))) {
      for (int i = 0; i < texts.size(); i++) {
        int place = i;
        if (texts.get(place).isRepeatable()) {
          runner.add(part -> task.run(place, part));
        } else {
          runner.addAlone(part -> task.run(place, part));
        }
      }
      for (NamedText text : texts) {
        try {
          results.add(runner.take(progress));
        } catch (IOException e) {
          throw Failures.about(text.name, e);
        }
      }
    }
    return results;
  }

  /** Opens a text to measure it, with a warning if it is a list of such measures, or FASTA. */
  static OpenSource open(Origin origin, Job job) throws IOException {
    OpenSource source = OpenSource.toStudy(origin, job);
    try {
      if (source.format == Format.PLAIN
          && !(origin instanceof Origin.Viewed)
          && job.options().format().isEmpty()
          && (source.in.startsWith('l', 'z', 'j', 'd', ':')
              || source.in.startsWith(0xef, 0xbb, 0xbf, 'l', 'z', 'j', 'd', ':'))) {
        source.in.warn(
            "read as a text, though it looks like a list of digests;"
                + " 'lz78 compare' and 'lz78 ncd --digests' take those");
      }
      return source;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, source);
      throw e;
    }
  }

  /** Returns whether the text can be opened more than once. */
  boolean isRepeatable() {
    return origin.root() instanceof Origin.File file
        ? Files.isRegularFile(file.path())
        : origin.root() instanceof Origin.InMemoryGrammar;
  }

  /** Begins a part of a job whose warnings are about this text. */
  Job partOf(Job job) {
    return job.part(options -> Failures.warningAbout(name, options));
  }
}
