package org.pqlayout.cli.internal.theory;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.cli.internal.flags.OrderFlag;
import org.pqlayout.cli.internal.input.GraphInput;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.OnePageWeights;
import org.pqlayout.core.onepage.MinorWitness;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The parts of {@code pqn generate} that copy the user's graph with other weights. */
abstract class ReweighCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "Write gexf, graphml or csv, by the extension.")
  Path output;

  @Mixin GraphInput input;

  abstract void write(Network network, Console console);

  LayoutSettings ordered(LayoutSettings settings) {
    return settings.withOrder(NodeOrder.OPTIMIZE);
  }

  @Override
  public Integer call() {
    Console console = Console.of(spec);
    GraphFiles.check(output);
    OutputFile.check(output, input.files().paths());
    Network network = input.readWithOptionalWeights(ordered(input.settings()), console);
    write(network, console);
    GenerateCommand.reportWritten(network.graph(), output, console);
    return 0;
  }

  @Command(
      name = "one-page-weights",
      description = "Distinct weights that put a graph on one page in a given order.")
  static final class OnePage extends ReweighCommand {
    @Option(
        names = "--order",
        paramLabel = "ORDER",
        converter = OrderFlag.Converter.class,
        defaultValue = "input",
        description = "input (default), label or column:NAME.")
    private OrderFlag orderFlag;

    @Override
    LayoutSettings ordered(LayoutSettings settings) {
      return orderFlag.apply(settings);
    }

    @Override
    void write(Network network, Console console) {
      int[] order = network.fixedOrder().orElse(null);
      if (order == null) {
        throw new UserException(
            "--order must fix the order here: give input, label or column:NAME");
      }
      WeightedGraph graph = OnePageWeights.forOrder(network.graph(), order);
      GraphFiles.write(
          network.withWeights(weightsOf(graph)), PqLayout.forOrder(graph, order), output);
    }
  }

  @Command(
      name = "two-page-weights",
      description = "Weights under which a graph with a forbidden minor needs two pages or more.")
  static final class TwoPages extends ReweighCommand {
    @Override
    void write(Network network, Console console) {
      MinorWitness witness =
          Recognition.of(network.graph())
              .witness()
              .orElseThrow(
                  () ->
                      new UserException(
                          input.files().file()
                              + " has no forbidden minor; pqn recognize names its family"));
      GraphFiles.write(network.withWeights(witness.weights()), null, output);
    }
  }

  static double[] weightsOf(WeightedGraph graph) {
    return IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).toArray();
  }
}
