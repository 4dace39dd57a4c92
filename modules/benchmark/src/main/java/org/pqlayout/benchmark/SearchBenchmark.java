package org.pqlayout.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.LowerBoundProof;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.formats.GraphFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the search and two baselines on every graph of a folder, and prints a Markdown table. */
@Command(name = "search", mixinStandardHelpOptions = true)
public final class SearchBenchmark implements Callable<Integer> {
  private static final Duration CHECK_TIME = Duration.ofSeconds(30);

  @Parameters(paramLabel = "FOLDER", description = "Holds graph files of any kind that pqn reads.")
  private Path folder;

  @Option(names = "--time", description = "Seconds for each search. Default: the fixed work.")
  private Double seconds;

  @Option(
      names = "--sat-time",
      description = "Seconds for the SAT baseline. Default: as --time, or 10.")
  private Double satSeconds;

  @Option(names = "--without", paramLabel = "METHOD", description = "Switches a method off.")
  private Set<String> without = new HashSet<>();

  @Option(names = "--seed")
  private long seed = 1;

  @Option(names = "--plot", paramLabel = "FILE.png", description = "Draws pages against time.")
  private Path plot;

  /** Runs the benchmark. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.exit(new CommandLine(new SearchBenchmark()).execute(args));
  }

  static WeightedGraph read(Path file) {
    return GraphFile.read(file).graph();
  }

  @Override
  public Integer call() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files =
          all.filter(Files::isRegularFile)
              .sorted(Comparator.comparing(file -> file.toFile().length()))
              .toList();
    }
    System.out.println(
        "| network | edges | file order | textbook SAT | pages | lower bound | time to best | time to bound"
            + " | witness edges | proof checked |");
    System.out.println("| --- ".repeat(10) + "|");
    List<Trace> traces = new ArrayList<>();
    for (Path file : files) {
      try {
        traces.add(measure(file.getFileName().toString().replaceFirst("\\..*", ""), read(file)));
      } catch (BadInputException notAGraph) {
        System.err.println("skipped: " + notAGraph.getMessage());
      }
    }
    if (plot != null) {
      PagesPlot.write(traces, plot);
    }
    return 0;
  }

  private Trace measure(String name, WeightedGraph graph) {
    LayoutOptions options = LayoutOptions.defaults().withSeed(seed);
    int fileOrder =
        LayoutSearch.run(
                graph, options.withFixedOrder(IntStream.range(0, graph.nodeCount()).toArray()))
            .pages();
    Trace trace = new Trace(name, fileOrder, without);
    LayoutResult result =
        LayoutSearch.run(
            graph, seconds == null ? options : options.withTime(duration(seconds)), trace);
    long checkStart = System.nanoTime();
    LowerBoundProof.Verdict verdict = LowerBoundProof.check(result, CHECK_TIME);
    double checkSeconds = (System.nanoTime() - checkStart) / 1e9;
    double baselineSeconds = satSeconds != null ? satSeconds : seconds == null ? 10 : seconds;
    System.out.printf(
        "| %s | %,d | %d | %s | %d | %d | %.1f s | %.1f s | %d | %s |%n",
        name,
        graph.edgeCount(),
        fileOrder,
        TextbookSat.descend(graph, fileOrder, duration(baselineSeconds)),
        result.pages(),
        result.lowerBound(),
        trace.secondsToBest(),
        trace.secondsToBound(),
        result.witness().length,
        verdict == LowerBoundProof.Verdict.PROVEN
            ? String.format("%.1f s", checkSeconds)
            : verdict);
    return trace;
  }

  private static Duration duration(double length) {
    return Duration.ofNanos((long) (length * 1e9));
  }
}
