package org.pqlayout.cli.internal.theory;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.cli.internal.batch.Batch;
import org.pqlayout.cli.internal.batch.Job;
import org.pqlayout.cli.internal.batch.ManyFlags;
import org.pqlayout.cli.internal.batch.SummaryColumn;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.console.Interruption;
import org.pqlayout.cli.internal.flags.Seconds;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.generate.HardWeights;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import org.pqlayout.weights.shared.values.Cells;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pqn generate hard-weights}: for one graph, or for each of many. */
@Command(
    name = "hard-weights",
    description = "Search for weights that need the most pages on a small graph, and prove it.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  pqn generate hard-weights graph.csv --time 60 --out hard.csv",
      "  geng -c 6 | pqn generate hard-weights - --time 1 --summary hard.csv"
    })
final class HardWeightsCommand implements Callable<Integer>, Job {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description =
          "Write gexf, graphml or csv, by the extension. With many graphs, put {name} in it.")
  private Path output;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Search this long for each graph. Default: a fixed amount of work.")
  private Duration time;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the random choices.")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Search so many graphs at once. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private ManyFlags many;

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    if (threads < 1) {
      throw new UserException("--threads takes a number from 1 up");
    }
    if (output != null) {
      GraphFiles.check(output);
    }
    LayoutSettings settings = many.settings().withOrder(NodeOrder.OPTIMIZE).withThreads(threads);
    List<Path> outputs = output == null ? List.of() : List.of(output);
    try (Batch batch = new Batch(many, outputs, settings, false)) {
      if (!batch.isSingle()) {
        try (Interruption interruption = new Interruption()) {
          return batch.run(this, interruption::isRequested, console);
        }
      }
      if (output == null) {
        throw new UserException("give --out FILE for the graph with its weights, or --summary");
      }
      Network network = batch.only(console);
      LayoutResult result;
      try (Interruption interruption = new Interruption()) {
        result = search(network, interruption::isRequested, console);
        if (interruption.isRequested()) {
          console.warn("stopped early; these are the hardest weights so far");
        }
      }
      write(network, result, output, console);
      console.out().println(answer(result));
      GenerateCommand.reportWritten(network.graph(), output, console);
      return 0;
    }
  }

  @Override
  public LayoutResult search(Network network, BooleanSupplier stop, Console console) {
    try {
      return HardWeights.search(network.graph(), seed, time, stop);
    } catch (IllegalArgumentException refusal) {
      throw new UserException(refusal.getMessage(), refusal);
    }
  }

  @Override
  public void write(Network network, LayoutResult result, Path file, Console console) {
    GraphFiles.write(network.withWeights(weightsOf(result)), null, file);
  }

  @Override
  public String answer(LayoutResult result) {
    return "pqn(G) >= " + result.lowerBound() + ". These weights need " + result + ".";
  }

  @Override
  public List<SummaryColumn> columns() {
    return List.of(
        new SummaryColumn(
            "weights",
            result ->
                DoubleStream.of(weightsOf(result))
                    .mapToObj(Cells::text)
                    .collect(Collectors.joining(" "))));
  }

  private static double[] weightsOf(LayoutResult result) {
    return ReweighCommand.weightsOf(result.layout().graph());
  }
}
