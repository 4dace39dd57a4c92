package org.pqlayout.cli.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.input.GraphInput;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The arguments of a subcommand that takes many graphs, with the flags that say how to read them.
 */
public final class ManyFlags {
  @Parameters(
      index = "1..*",
      paramLabel = "GRAPH",
      description = "More files. Each line of graph6 or sparse6 is a graph of its own.")
  private List<Path> moreFiles = new ArrayList<>();

  @Option(
      names = "--summary",
      paramLabel = "FILE.csv",
      description = "Write one row for each graph, as it finishes; - for standard output.")
  Path summary;

  @Option(
      names = "--split-by",
      paramLabel = "NAME",
      description = "Make one graph of each value of this edge column.")
  String splitColumn;

  @Option(
      names = "--progress",
      negatable = true,
      description = "Show how far the work has come. Default: on a terminal.")
  private Boolean progress;

  @Mixin GraphInput input;

  /** Returns the settings that the reading flags make. */
  public LayoutSettings settings() {
    return input.settings();
  }

  /** Tells whether progress is to be shown, or returns null if the user has not said. */
  public Boolean progress() {
    return progress;
  }

  List<Path> graphFiles() {
    return Stream.concat(Stream.of(input.files().file()), moreFiles.stream()).toList();
  }

  /** Returns each file that is read. */
  List<Path> paths() {
    return Stream.concat(input.files().paths().stream(), moreFiles.stream()).toList();
  }
}
