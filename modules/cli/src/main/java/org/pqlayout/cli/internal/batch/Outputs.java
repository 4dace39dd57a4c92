package org.pqlayout.cli.internal.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.messages.UserException;

/** The files of {@code --out}, in whose names {@code {name}} stands for each graph's. */
public final class Outputs {
  private static final String NAME = "{name}";

  private final List<Path> paths;
  private final List<Path> inputs;

  /** The files that no result may replace. A set, since there may be many thousands. */
  private final Set<Path> kept;

  /** Takes the files that are read, and the table's file or null. */
  Outputs(List<Path> given, List<Path> inputs, Path table) {
    paths =
        given.stream()
            .distinct()
            .sorted(Comparator.comparing(file -> !OutputFile.extension(file).equals("json")))
            .toList();
    this.inputs = inputs;
    kept = inputs.stream().map(Outputs::real).collect(Collectors.toSet());
    if (table != null) {
      kept.add(real(table));
    }
  }

  static boolean isPattern(Path path) {
    return path.toString().contains(NAME);
  }

  /** Refuses, before any work is done, a path that cannot be written. */
  void check() {
    for (Path path : paths) {
      if (path.getParent() != null && isPattern(path.getParent())) {
        throw new UserException(
            "cannot write " + path + ": put " + NAME + " in the file's name, not in a folder's");
      }
      OutputFile.check(path, inputs);
    }
  }

  /** Refuses paths under which one graph's file could replace another's. */
  void requirePatterns() {
    Set<String> extensions = new HashSet<>();
    for (Path path : paths) {
      String extension = OutputFile.extension(path);
      if (!isPattern(path)) {
        throw new UserException(
            "each graph would overwrite "
                + path
                + "; put "
                + NAME
                + " in its name, as in --out \""
                + NAME
                + "."
                + extension
                + "\"");
      }
      if (!extensions.add(extension)) {
        throw new UserException(
            "two patterns end in ." + extension + " and could give one name; drop one");
      }
    }
  }

  /** Writes one graph's files. One that fails does not cost the others, as a search may be long. */
  public void write(String name, Consumer<Path> writer) {
    List<String> failures = new ArrayList<>();
    for (Path path : paths) {
      try {
        writer.accept(fileFor(path, name));
      } catch (UserException failure) {
        failures.add(failure.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      throw new UserException(String.join("; ", failures));
    }
  }

  private Path fileFor(Path path, String name) {
    Path file = path.resolveSibling(path.getFileName().toString().replace(NAME, name));
    if (kept.contains(real(file))) {
      throw new UserException(
          "cannot write " + file + ": it is an input or the summary; choose another name");
    }
    if (isPattern(path)) {
      OutputFile.check(file, List.of());
    }
    return file;
  }

  /** Follows links, also for a file that is not there yet. */
  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      Path whole = file.toAbsolutePath();
      return whole.getParent() == null
          ? whole
          : real(whole.getParent()).resolve(whole.getFileName());
    }
  }
}
