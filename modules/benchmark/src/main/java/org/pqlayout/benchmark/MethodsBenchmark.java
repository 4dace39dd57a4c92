package org.pqlayout.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.WeightedGraph;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Switches each method off in turn, and prints what default runs lose by it as a Markdown table.
 */
@Command(name = "methods", mixinStandardHelpOptions = true)
public final class MethodsBenchmark implements Runnable {
  @Parameters(paramLabel = "GRAPH", arity = "1..*")
  private List<Path> files;

  @Option(names = "--max-pages", description = "Compares the edges left out instead of the pages.")
  private int maxPages;

  @Option(names = "--only", paramLabel = "METHOD", description = "Default: every method that runs.")
  private List<String> only;

  /** By what factors a run without one method differs from the run with all. */
  private record Change(String graph, double cost, double bound) {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(new CommandLine(new MethodsBenchmark()).execute(args));
  }

  @Override
  public void run() {
    LayoutOptions options =
        maxPages == 0 ? LayoutOptions.defaults() : LayoutOptions.defaults().withMaxPages(maxPages);
    Map<String, List<Change>> changes = new TreeMap<>();
    for (Path file : files) {
      String name = file.getFileName().toString().replaceFirst("\\..*", "");
      WeightedGraph graph = SearchBenchmark.read(file);
      Trace trace = new Trace(name, 0, Set.of());
      LayoutResult all = LayoutSearch.run(graph, options, trace);
      for (String method : trace.methods) {
        if (only == null || only.contains(method)) {
          LayoutResult without =
              LayoutSearch.run(graph, options, new Trace(name, 0, Set.of(method)));
          changes
              .computeIfAbsent(method, first -> new ArrayList<>())
              .add(
                  new Change(
                      name,
                      cost(without) / cost(all),
                      (double) without.lowerBound() / all.lowerBound()));
        }
      }
    }
    System.out.println("| without | graphs | mean cost | worst cost | mean lower bound |");
    System.out.println("| --- ".repeat(5) + "|");
    changes.forEach(MethodsBenchmark::printRow);
  }

  private double cost(LayoutResult result) {
    return maxPages == 0 ? result.pages() : Math.max(1, result.layout().leftOutCount());
  }

  private static void printRow(String method, List<Change> changes) {
    Change worst = changes.stream().max(Comparator.comparingDouble(Change::cost)).orElseThrow();
    System.out.printf(
        "| %s | %d | %.3f | %.2f, %s | %.3f |%n",
        method,
        changes.size(),
        mean(changes, Change::cost),
        worst.cost,
        worst.graph,
        mean(changes, Change::bound));
  }

  private static double mean(List<Change> changes, ToDoubleFunction<Change> factor) {
    return Math.exp(changes.stream().mapToDouble(factor).map(Math::log).average().orElseThrow());
  }
}
