package org.pqlayout.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.UpperBounds;
import org.pqlayout.core.generate.OnePageGraphs;
import org.pqlayout.core.onepage.Family;
import org.pqlayout.core.onepage.OnePageLayouts;
import org.pqlayout.core.onepage.Recognition;

/**
 * Times recognition, and construction of the order, for each one-page family at two sizes, a factor
 * of ten apart. Arguments: the larger number of nodes (1,000,000) and the number of rounds (3).
 *
 * <p>Each round takes five large graphs and fifty small ones in turn, so that neither size finds
 * its input in the cache and the random shapes even out. The median round counts. Nodes are
 * numbered as the generator adds them, and then at random, which is the worst case for the cache.
 */
public final class OnePageBenchmark {
  private static final int FACTOR = 10;
  private static final int LARGE_GRAPHS = 5;
  private static final int WARM_UP_ROUNDS = 1;
  private static final double NANOS_PER_MILLI = 1e6;

  private OnePageBenchmark() {}

  /** Prints a Markdown table of milliseconds for one graph, and their ratios. */
  public static void main(String[] args) {
    int nodes = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 3;
    System.out.printf(
        Locale.ROOT,
        "Milliseconds at %,d nodes / at %,d nodes (ratio)%n%n"
            + "| family | numbering | recognition | construction |%n| --- | --- | --- | --- |%n",
        nodes / FACTOR,
        nodes);
    for (boolean shuffled : new boolean[] {false, true}) {
      for (Family family : Family.values()) {
        if (!OnePageGraphs.hasOneSize(family)) {
          List<WeightedGraph> small = members(family, nodes / FACTOR, FACTOR, shuffled);
          List<WeightedGraph> large = members(family, nodes, 1, shuffled);
          System.out.printf(
              "| %s | %s | %s | %s |%n",
              family.description(),
              shuffled ? "random" : "as generated",
              compare(small, large, rounds, graph -> Recognition.of(graph).family(0).orElseThrow()),
              compare(small, large, rounds, graph -> OnePageLayouts.order(graph).orElseThrow()));
        }
      }
    }
    List<WeightedGraph> small = List.of(randomGraph(nodes / FACTOR));
    List<WeightedGraph> large = List.of(randomGraph(nodes));
    System.out.printf(
        "%nA random graph with that many edges, five for each node: minor %s, upper bounds %s%n",
        compare(small, large, rounds, graph -> Recognition.of(graph).witness().orElseThrow()),
        compare(small, large, rounds, UpperBounds::of));
  }

  private static WeightedGraph randomGraph(int edges) {
    SplittableRandom random = new SplittableRandom(1);
    int nodes = edges / 5;
    return WeightedGraph.of(
        nodes,
        random.ints(edges, 0, nodes).toArray(),
        random.ints(edges, 0, nodes).toArray(),
        random.doubles(edges).toArray());
  }

  private static List<WeightedGraph> members(
      Family family, int nodes, int times, boolean shuffled) {
    return IntStream.range(0, times * LARGE_GRAPHS)
        .mapToObj(seed -> OnePageGraphs.random(family, nodes, seed))
        .map(graph -> shuffled ? renumbered(graph) : graph)
        .toList();
  }

  private static WeightedGraph renumbered(WeightedGraph graph) {
    SplittableRandom random = new SplittableRandom(1);
    int[] number = shuffled(graph.nodeCount(), random);
    int[] edges = shuffled(graph.edgeCount(), random);
    return WeightedGraph.of(
        number.length,
        Arrays.stream(edges).map(edge -> number[graph.source(edge)]).toArray(),
        Arrays.stream(edges).map(edge -> number[graph.target(edge)]).toArray(),
        Arrays.stream(edges).mapToDouble(graph::weight).toArray());
  }

  private static String compare(
      List<WeightedGraph> small,
      List<WeightedGraph> large,
      int rounds,
      Consumer<WeightedGraph> job) {
    double[] smallTimes = new double[WARM_UP_ROUNDS + rounds];
    double[] largeTimes = new double[smallTimes.length];
    for (int round = 0; round < smallTimes.length; round++) {
      smallTimes[round] = millisEach(small, job);
      largeTimes[round] = millisEach(large, job);
    }
    double smallTime = median(smallTimes);
    double largeTime = median(largeTimes);
    return String.format(
        Locale.ROOT, "%.1f / %.1f (%.1f)", smallTime, largeTime, largeTime / smallTime);
  }

  private static double millisEach(List<WeightedGraph> graphs, Consumer<WeightedGraph> job) {
    long start = System.nanoTime();
    graphs.forEach(job);
    return (System.nanoTime() - start) / NANOS_PER_MILLI / graphs.size();
  }

  private static double median(double[] times) {
    double[] measured = Arrays.stream(times).skip(WARM_UP_ROUNDS).sorted().toArray();
    return measured[measured.length / 2];
  }

  private static int[] shuffled(int size, SplittableRandom random) {
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers, new Random(random.nextLong()));
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }
}
