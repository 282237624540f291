package dev.lz78j.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A command to be timed. Commands are values, so rows that name the same one share its runs.
 *
 * @param label its name in a table, where it is the job that ours is compared with
 * @param pipeline the words of each command. A {@link Lazy} stands for its value, and {@link
 *     #OUTPUT} for the file to write. Without that, the output is what the last command prints
 * @param stdin what the first command reads
 */
record Command(String label, List<List<Object>> pipeline, @Nullable Lazy<Path> stdin, Turns turns) {
  static final Object OUTPUT = "OUTPUT";

  /** In which rounds of a race a job runs. */
  enum Turns {
    ALL,
    FIRST,
    /** Until it is far slower than the job that leads the race, or refuses for lack of memory. */
    WHILE_CLOSE
  }

  static Command of(Object... words) {
    return new Command("", List.of(List.of(words)), null, Turns.ALL);
  }

  /** Returns a job of a program on the path. */
  static Command tool(String name, Object... arguments) {
    return of(new Tool(name)).with(arguments);
  }

  /** Returns a job of the benchmark's own JVM. */
  static Command java(Object... arguments) {
    return of(Path.of(System.getProperty("java.home"), "bin", "java")).with(arguments);
  }

  /** Adds arguments to the last command. */
  Command with(Object... arguments) {
    List<List<Object>> commands = new ArrayList<>(pipeline);
    commands.add(Stream.concat(commands.remove(last()).stream(), Stream.of(arguments)).toList());
    return new Command(label, List.copyOf(commands), stdin, turns);
  }

  Command named(String name) {
    return new Command(name, pipeline, stdin, turns);
  }

  Command reading(Lazy<Path> file) {
    return new Command(label, pipeline, file, turns);
  }

  Command fedBy(Command source) {
    List<List<Object>> commands =
        Stream.concat(source.pipeline.stream(), pipeline.stream()).toList();
    return new Command(label, commands, source.stdin, turns);
  }

  Command running(Turns when) {
    return new Command(label, pipeline, stdin, when);
  }

  /** Returns the inputs and programs that it needs. */
  List<Lazy<?>> needs() {
    return Stream.concat(pipeline.stream().flatMap(List::stream), Stream.ofNullable(stdin))
        .filter(Lazy.class::isInstance)
        .<Lazy<?>>map(Lazy.class::cast)
        .toList();
  }

  List<Specimen> inputs() {
    return needs().stream().filter(Specimen.class::isInstance).map(Specimen.class::cast).toList();
  }

  /** Starts the commands. A launcher among them gets the benchmark's JVM, with a heap of 1 GB. */
  List<Process> start(Redirect output, Redirect errors) throws IOException {
    List<ProcessBuilder> commands = new ArrayList<>();
    for (List<Object> words : pipeline) {
      ProcessBuilder command = new ProcessBuilder().redirectError(errors);
      for (Object word : words) {
        Object value = word instanceof Lazy<?> lazy ? lazy.get() : word;
        command.command().add((word.equals(OUTPUT) ? output.file() : value).toString());
      }
      command.environment().put("JAVA_OPTS", "-Xmx1g");
      command.environment().put("JAVA_HOME", System.getProperty("java.home"));
      commands.add(command);
    }
    if (stdin != null) {
      commands.get(0).redirectInput(stdin.get().toFile());
    }
    boolean prints = !pipeline.get(last()).contains(OUTPUT);
    commands.get(last()).redirectOutput(prints ? output : Redirect.DISCARD);
    return ProcessBuilder.startPipeline(commands);
  }

  /** Runs it without a clock, to make something that the benchmark can do without. */
  void make(Redirect output) throws IOException {
    for (Process process : start(output, Redirect.INHERIT)) {
      if (process.onExit().join().exitValue() != 0) {
        throw new Unavailable("`" + this + "` failed");
      }
    }
  }

  /** Runs it for the files that it makes by itself. */
  void make() throws IOException {
    make(Redirect.DISCARD);
  }

  /** Takes what a job prints. */
  interface Reader {
    void read(InputStream printed) throws IOException;
  }

  /** Runs it without a clock, and passes on what it prints. A failure is an exception. */
  void read(Reader reader) throws IOException {
    List<Process> processes = start(Redirect.PIPE, Redirect.INHERIT);
    Process last = processes.get(last());
    try (InputStream printed = last.getInputStream()) {
      reader.read(printed);
      Checks.require(last.onExit().join().exitValue() == 0, this + " failed");
    } finally {
      processes.forEach(Process::destroy);
    }
  }

  private int last() {
    return pipeline.size() - 1;
  }

  @Override
  public String toString() {
    return pipeline.stream()
        .map(words -> words.stream().map(Object::toString).collect(joining(" ")))
        .collect(joining(" | ", "", stdin == null ? "" : " < " + stdin));
  }
}
