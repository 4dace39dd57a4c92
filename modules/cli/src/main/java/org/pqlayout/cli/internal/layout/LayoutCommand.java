package org.pqlayout.cli.internal.layout;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.flags.SettingFlags;
import org.pqlayout.cli.internal.input.Cures;
import org.pqlayout.cli.internal.input.GraphInput;
import org.pqlayout.cli.internal.picture.PictureFlags;
import org.pqlayout.cli.internal.project.ProjectWriter;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.drawing.shared.report.Report;
import org.pqlayout.formats.shared.layoutfile.LayoutFileWriter;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.settings.Flag;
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
      "  pqn layout edges.csv --max-pages 4 --nodes nodes.csv --group-by region --out arcs.html"
    })
public final class LayoutCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Write json, svg, png, pdf, tex, html, gexf, graphml, csv or gephi, by the extension."
              + " Repeat it for more files.")
  private List<Path> outputs = new ArrayList<>();

  @Mixin private SettingFlags search = new SettingFlags(Flag.Use.SEARCH);

  @Option(
      names = "--progress",
      negatable = true,
      description = "Show both bounds during the search. Default: on a terminal.")
  private Boolean progress;

  @Option(
      names = "--stats",
      description = "Show each search method's share of the work, and what it gained.")
  private boolean stats;

  @Mixin private GraphInput input;

  @Mixin private PictureFlags pictures;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    LayoutSettings settings = search.apply(input.settings());
    checkOutputs();
    Network network = input.read(settings, console);
    try (Interruption interruption = new Interruption()) {
      LayoutResult result = search(network, interruption, console);
      if (interruption.isRequested()) {
        console.note("stopped early; this is the best layout so far");
      }
      print(new Report(Diagrams.of(network, result), UnaryOperator.identity()), console.out());
      writeOutputs(network, result, console);
    }
    return 0;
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
      OutputFile.check(file, input.files().paths());
    }
  }

  private LayoutResult search(Network network, Interruption interruption, Console console) {
    boolean isShown = progress == null ? ProgressLine.isOnTerminal() : progress;
    ProgressLine line = new ProgressLine(console.err(), isShown, interruption::isRequested);
    LayoutResult result;
    try (line) {
      result = network.search(network.options(), line);
    } catch (BadInputException fault) {
      throw Cures.refusal(network.raw().name(), fault);
    }
    if (stats) {
      line.tally().lines().forEach(console.err()::println);
    }
    return result;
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
      ProjectWriter.write(network, result, file, console);
    } else if (GraphFiles.EXTENSIONS.contains(extension)) {
      GraphFiles.write(network, result.layout(), file);
    } else {
      OutputFile.write(file, out -> pictures.write(extension, network, result, out, console));
    }
    if (extension.equals("csv")) {
      warnOfLoneNodes(network.graph(), file, console);
    }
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

  private static void print(Report report, PrintWriter out) {
    out.println(report.answer());
    report.figures().forEach(figure -> out.println(figure.line()));
    report.brief().forEach(sentence -> out.println(Words.printable(sentence)));
  }
}
