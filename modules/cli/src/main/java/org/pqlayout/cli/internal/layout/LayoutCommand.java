package org.pqlayout.cli.internal.layout;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.cli.internal.Console;
import org.pqlayout.cli.internal.Seconds;
import org.pqlayout.cli.internal.input.GraphInput;
import org.pqlayout.cli.internal.picture.PictureFlags;
import org.pqlayout.cli.internal.project.ProjectWriter;
import org.pqlayout.core.InvalidLayoutException;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.shared.layoutfile.LayoutFileWriter;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pqn layout}: reads a graph, searches, prints the answer and writes the files. */
@Command(
    name = "layout",
    description = "Find a layout with few pages, and a lower bound with its proof.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  pqn layout edges.csv --out arcs.svg",
      "  pqn layout network.gexf --time 60 --out layout.json --out network.gephi",
      "  pqn layout flights.xlsx --weight-column passengers --heaviest-first --merge sum",
      "  pqn layout jobs.csv --weight-column deadline --nodes stops.csv --order column:time"
    })
public final class LayoutCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Write json, svg, png, pdf, html, gexf, graphml, csv or gephi, by the extension."
              + " Repeat it for more files.")
  private List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description =
          "Time for the search and the proofs. Default: a fixed amount of work, which takes a few"
              + " seconds and always gives the same result.")
  private Duration time;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the random choices.")
  private Long seed;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private Integer threads;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      converter = OrderFlag.Converter.class,
      defaultValue = "optimize",
      description =
          "optimize (default); separated, for one side of a bipartite graph before the other;"
              + " or a fixed order: input, label or column:NAME.")
  private OrderFlag order;

  @Option(
      names = "--progress",
      negatable = true,
      description = "Show both bounds during the search. Default: on a terminal.")
  private Boolean progress;

  @Mixin private GraphInput input;

  @Mixin private PictureFlags pictures;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    LayoutOptions options = options();
    checkOutputs();
    Network network = input.read(console);
    options = order.apply(options, network, input.options(), console);
    try (Interruption interruption = new Interruption()) {
      LayoutResult result = search(network, options, interruption, console);
      if (interruption.isRequested()) {
        console.note("stopped early; this is the best layout so far");
      }
      Summary.print(network, result, console.out());
      writeOutputs(network, result, console);
    }
    return 0;
  }

  private LayoutOptions options() {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new UserException("--threads takes a number from 1 to " + MOST_THREADS);
    }
    LayoutOptions options = LayoutOptions.defaults();
    options = time == null ? options : options.withTime(time);
    options = seed == null ? options : options.withSeed(seed);
    return threads == null ? options : options.withThreads(threads);
  }

  private void checkOutputs() {
    List<String> known = new ArrayList<>(List.of("json", "gephi"));
    known.addAll(PictureFlags.EXTENSIONS);
    known.addAll(GraphFiles.EXTENSIONS);
    pictures.check();
    for (Path file : outputs) {
      if (!known.contains(OutputFile.extension(file))) {
        throw new UserException(
            "cannot write " + file + ": end its name in one of ." + String.join(", .", known));
      }
      OutputFile.check(file, input.files());
    }
  }

  private LayoutResult search(
      Network network, LayoutOptions options, Interruption interruption, Console console) {
    boolean isShown = progress == null ? ProgressLine.isOnTerminal() : progress;
    try (ProgressLine line = new ProgressLine(console.err(), isShown, interruption::isRequested)) {
      return LayoutSearch.run(network.graph(), options, line);
    } catch (IllegalArgumentException fault) {
      if (order.kind() != NodeOrder.SEPARATED || fault instanceof InvalidLayoutException) {
        throw fault;
      }
      throw new UserException("--order separated: " + fault.getMessage(), fault);
    }
  }

  /** A file that fails does not cost the others, as the search may have been long. */
  private void writeOutputs(Network network, LayoutResult result, Console console) {
    List<String> failures = new ArrayList<>();
    List<Path> layoutFileFirst =
        outputs.stream()
            .distinct()
            .sorted(Comparator.comparing(file -> !OutputFile.extension(file).equals("json")))
            .toList();
    for (Path file : layoutFileFirst) {
      try {
        write(network, result, file, console);
        console.out().println("Wrote " + Words.printable(file.toString()));
      } catch (UserException failure) {
        failures.add(failure.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      throw new UserException(String.join("; ", failures));
    }
  }

  private void write(Network network, LayoutResult result, Path file, Console console) {
    String extension = OutputFile.extension(file);
    if (extension.equals("json")) {
      LayoutFileWriter.write(network, result, file);
    } else if (extension.equals("gephi")) {
      ProjectWriter.write(network, result, settings(), file, console);
    } else if (GraphFiles.EXTENSIONS.contains(extension)) {
      GraphFiles.write(network, result.layout(), file);
    } else {
      OutputFile.write(file, out -> pictures.write(extension, network, result, out, console));
    }
    if (extension.equals("csv")) {
      warnOfLoneNodes(network.graph(), file, console);
    }
  }

  private LayoutSettings settings() {
    LayoutSettings settings =
        order
            .apply(LayoutSettings.defaults())
            .withTime(time)
            .withDecimalMark(input.options().decimalMark())
            .withDateOrder(input.options().dateOrder());
    return seed == null ? settings : settings.withSeed(seed);
  }

  private static void warnOfLoneNodes(WeightedGraph graph, Path file, Console console) {
    BitSet joined = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      joined.set(graph.source(edge));
      joined.set(graph.target(edge));
    }
    int lone = graph.nodeCount() - joined.cardinality();
    if (lone > 0) {
      console.warn(
          file
              + " lists edges, so it lacks "
              + Words.count(lone, "lone node")
              + "; use gexf or json");
    }
  }
}
