package org.pqlayout.cli.internal.theory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.pqlayout.cli.internal.console.Console;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.CircularArcs;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.generate.OnePageGraphs;
import org.pqlayout.core.generate.TwoTrees;
import org.pqlayout.core.onepage.Family;
import org.pqlayout.core.onepage.ForbiddenMinor;
import org.pqlayout.core.shared.Words;
import org.pqlayout.formats.shared.output.GraphFiles;
import org.pqlayout.formats.shared.output.OutputFile;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.messages.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pqn generate}: writes one of the paper's graphs. */
@Command(
    name = "generate",
    description = "Write one of the paper's graphs, with its weights.",
    customSynopsis = "pqn generate FAMILY [NUMBER...] [--seed N] --out FILE",
    subcommands = {
      ReweighCommand.OnePage.class,
      ReweighCommand.TwoPages.class,
      HardWeightsCommand.class
    },
    commandListHeading = "%nNew weights for a graph of your own:%n",
    footerHeading = "%nFamilies:%n",
    footer = {
      "  complete N                 K(n) with the paper's hard weights",
      "  complete-counting N        K(n) with weights that need n / 5 pages",
      "  bipartite M N                K(m,n) with the paper's hard weights",
      "  F1 ... F8                  a forbidden minor, with weights that need two pages",
      "  tree N, caterpillar N, cycle N, legged-cycle N, cycle-caterpillar N,",
      "  triangle-caterpillars N, 4-cycle-caterpillars N, k23, k4-e",
      "                             a random one-page graph of N nodes, with random weights",
      "  h K, g P                   the 2-trees H(k), up to 4, and G(p), up to 2",
      "  circular-arc ARCS COLOURS  the reduction from colouring random arcs of a circle",
      "  circular-arc COLOURS --arc START:END ...  the same for arcs of your own",
      "",
      "Examples:",
      "  pqn generate bipartite 6 6 --out k66.gexf",
      "  pqn generate legged-cycle 40 --seed 7 --out cycle.csv",
      "  pqn generate one-page-weights network.gexf --order label --out easy.gexf"
    })
public final class GenerateCommand implements Callable<Integer> {
  private static final String CIRCULAR_ARC = "circular-arc";

  @Spec private CommandSpec spec;

  @Parameters(index = "0", arity = "0..1", paramLabel = "FAMILY", description = "See below.")
  private String family;

  @Parameters(index = "1..*", paramLabel = "NUMBER", description = "The family's sizes.")
  private List<Integer> numbers = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write gexf, graphml or csv, by the extension.")
  private Path output;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of the random choices.")
  private long seed = 1;

  @Option(
      names = "--arc",
      paramLabel = "START:END",
      description = "An arc for circular-arc, clockwise between two whole numbers. Repeat it.")
  private List<String> arcs = new ArrayList<>();

  @Override
  public Integer call() {
    if (family == null || output == null) {
      throw new UserException("give a family and --out FILE; see pqn generate --help");
    }
    GraphFiles.check(output);
    String name = family.toLowerCase(Locale.ROOT);
    if (!arcs.isEmpty() && !name.equals(CIRCULAR_ARC)) {
      throw new UserException("--arc goes with " + CIRCULAR_ARC + " only; drop it");
    }
    WeightedGraph graph;
    try {
      graph = generate(name);
    } catch (IllegalArgumentException refusal) {
      throw new UserException(refusal.getMessage(), refusal);
    }
    Console console = Console.of(spec);
    GraphFiles.write(Network.of(graph), null, output);
    reportWritten(graph, output, console);
    if (name.equals(CIRCULAR_ARC)) {
      console.note("the reduction is about one order; lay it out with --order label");
    }
    return 0;
  }

  static void reportWritten(WeightedGraph graph, Path file, Console console) {
    console
        .out()
        .println(
            "Wrote "
                + Words.printable(file.toString())
                + ": "
                + Words.count(graph.nodeCount(), "node")
                + ", "
                + Words.count(graph.edgeCount(), "edge"));
    boolean hasLoneNode = IntStream.range(0, graph.nodeCount()).anyMatch(v -> graph.degree(v) == 0);
    if (hasLoneNode && OutputFile.extension(file).equals("csv")) {
      console.warn(file + " lists edges, so it lacks nodes that have none; use gexf or graphml");
    }
  }

  private WeightedGraph generate(String name) {
    return switch (name) {
      case "complete" -> CompleteGraphs.complete(sizes("N")[0]);
      case "complete-counting" -> CompleteGraphs.completeForCounting(sizes("N")[0]);
      case "bipartite" -> CompleteGraphs.bipartite(sizes("M", "N")[0], numbers.get(1));
      case "h" -> TwoTrees.h(sizes("K")[0]);
      case "g" -> TwoTrees.g(sizes("P")[0]);
      case CIRCULAR_ARC -> reduction();
      default -> minorOrOnePageGraph(name);
    };
  }

  private WeightedGraph reduction() {
    if (arcs.isEmpty()) {
      return CircularArcs.random(sizes("ARCS", "COLOURS")[0], seed).reduction(numbers.get(1));
    }
    return CircularArcs.of(arcPoints(0), arcPoints(1)).reduction(sizes("COLOURS")[0]);
  }

  private int[] arcPoints(int end) {
    for (String arc : arcs) {
      if (!arc.matches("[0-9]{1,9}:[0-9]{1,9}")) {
        throw new UserException(
            "--arc takes two whole numbers, as in 350:20, not " + Words.quote(arc));
      }
    }
    return arcs.stream().mapToInt(arc -> Integer.parseInt(arc.split(":")[end])).toArray();
  }

  private WeightedGraph minorOrOnePageGraph(String name) {
    if (name.matches("f[1-8]")) {
      sizes();
      return ForbiddenMinor.valueOf(name.toUpperCase(Locale.ROOT)).graph();
    }
    Family chosen =
        Arrays.stream(Family.values())
            .filter(each -> each.id().equals(name))
            .findAny()
            .orElseThrow(
                () ->
                    new UserException(
                        "there is no family " + Words.quote(family) + "; see pqn generate --help"));
    boolean sizeIsKnown = OnePageGraphs.hasOneSize(chosen) && numbers.isEmpty();
    int nodes = sizeIsKnown ? OnePageGraphs.fewestNodes(chosen) : sizes("N")[0];
    return OnePageGraphs.random(chosen, nodes, seed);
  }

  /** Returns the numbers, after checking that there is one for each name. */
  private int[] sizes(String... names) {
    if (numbers.size() != names.length) {
      String usage = (family + " " + String.join(" ", names)).strip();
      throw new UserException(
          family + " takes " + Words.count(names.length, "number") + ": pqn generate " + usage);
    }
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
