package org.pqlayout.cli.internal.theory;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.flags.Seconds;
import org.pqlayout.cli.internal.input.GraphInput;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.formats.shared.graph6.Graph6;
import org.pqlayout.formats.shared.graph6.Graph6Lines;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pqn recognize}: whether one page is enough, with the evidence and the bounds. */
@Command(
    name = "recognize",
    description = {
      "Tell whether a graph fits one page under all weights, and under its own.",
      "A yes names each component's family. A no names a forbidden minor, with weights that need"
          + " two pages. A graph6 list (.g6) gets one line for each graph."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  pqn recognize network.gexf --out evidence.json", "  pqn recognize graphs.g6"})
public final class RecognizeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE.json",
      description = "Write the answers with all their evidence.")
  private Path output;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description =
          "Time to bound the pages for the graph's own weights. Default: a fixed amount of work.")
  private Duration time;

  @Mixin private GraphInput input;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    if (output != null) {
      if (!OutputFile.extension(output).equals("json")) {
        throw new UserException("cannot write " + output + ": end its name in .json");
      }
      OutputFile.check(output, input.files().paths());
    }
    input
        .files()
        .openGraph6()
        .ifPresentOrElse(lines -> answerList(lines, console), () -> answerNetwork(console));
    if (output != null) {
      // Not on standard output, where a list has one line for each graph.
      console.note("wrote " + output);
    }
    return 0;
  }

  private void answerList(Graph6Lines lines, Console console) {
    List<Graph6> graphs;
    try (lines) {
      graphs = lines.readAll();
    }
    graphs.forEach(line -> console.out().println(RecognitionText.line(line.graph())));
    if (output != null) {
      OutputFile.writeText(output, out -> new RecognitionJson(out).writeList(graphs));
    }
  }

  private void answerNetwork(Console console) {
    Network network =
        input.readWithOptionalWeights(input.settings().withOrder(NodeOrder.OPTIMIZE), console);
    WeightedGraph graph = network.graph();
    Findings findings =
        network.isWeighted()
            ? withGivenWeights(network)
            : new Findings(network, Recognition.of(graph), null, BoundsTable.of(graph));
    RecognitionText.print(findings, console.out());
    if (output != null) {
      OutputFile.writeText(output, out -> new RecognitionJson(out).write(findings));
    }
  }

  /** What the given weights need, the worst ones need too, so a search raises both bounds. */
  private Findings withGivenWeights(Network network) {
    WeightedGraph graph = network.graph();
    long start = System.nanoTime();
    OnePageFit fit =
        time == null ? OnePageFit.decide(graph) : OnePageFit.decide(graph, time, () -> false);
    BoundsTable bounds = BoundsTable.of(graph, fit);
    if (bounds.lower(Quantity.GIVEN_WEIGHTS) < bounds.upper(Quantity.GIVEN_WEIGHTS)) {
      LayoutResult result = LayoutSearch.run(graph, optionsAfter(System.nanoTime() - start));
      if (fit.answer() == OnePageFit.Answer.UNDECIDED) {
        fit = OnePageFit.of(result, () -> true);
      }
      bounds = BoundsTable.of(result, fit);
    }
    return new Findings(network, Recognition.of(graph), fit, bounds);
  }

  private LayoutOptions optionsAfter(long nanosSpent) {
    return time == null
        ? LayoutOptions.defaults()
        : LayoutOptions.defaults()
            .withTime(Duration.ofNanos(Math.max(0, time.toNanos() - nanosSpent)));
  }
}
