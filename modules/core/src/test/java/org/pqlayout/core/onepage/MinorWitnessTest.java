package org.pqlayout.core.onepage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.WeightedGraph;

class MinorWitnessTest {
  @ParameterizedTest
  @EnumSource(ForbiddenMinor.class)
  void minorNeedsTwoPagesAndIsMinimal(ForbiddenMinor minor) {
    WeightedGraph graph = minor.graph();
    assertEquals(2, BruteForce.pages(graph));
    MinorWitness witness = Recognition.of(graph).witness().orElseThrow();
    assertEquals(minor, witness.minor());
    assertArrayEquals(
        IntStream.range(0, graph.edgeCount()).toArray(),
        IntStream.of(witness.edges()).sorted().toArray());
    for (int dropped : witness.edges()) {
      int[] rest = IntStream.of(witness.edges()).filter(edge -> edge != dropped).toArray();
      assertTrue(Recognition.of(graph.subgraph(rest)).isOnePage());
    }
  }

  @Test
  void everySmallNoIsConfirmedIndependently() {
    SplittableRandom random = new SplittableRandom(3);
    int largest = Evidence.EXHAUSTIVE ? 8 : 7;
    Map<ForbiddenMinor, Integer> counts = new EnumMap<>(ForbiddenMinor.class);
    for (int nodes = 2; nodes <= largest; nodes++) {
      for (WeightedGraph graph : SmallGraphs.connected(nodes)) {
        Optional<MinorWitness> found = Recognition.of(graph).witness();
        if (found.isEmpty()) {
          continue;
        }
        counts.merge(found.get().minor(), 1, Integer::sum);
        Evidence.assertProvesNo(graph, found.get());
        assertFalse(Evidence.fitsOnePage(graph.withWeights(found.get().weights())));
        // The finder's path through the cases depends on the numbering, most of all in tiny graphs.
        for (int round = 0; round < (nodes <= 5 ? 200 : Evidence.EXHAUSTIVE ? 20 : 3); round++) {
          WeightedGraph renumbered = SmallGraphs.shuffled(graph, random);
          Evidence.assertProvesNo(renumbered, Recognition.of(renumbered).witness().orElseThrow());
        }
      }
    }
    assertEquals(ForbiddenMinor.values().length, counts.size());
    assertEquals(
        Evidence.EXHAUSTIVE ? 12_112 - 169 : 995 - 77,
        counts.values().stream().mapToInt(count -> count).sum());
  }

  @ParameterizedTest
  @EnumSource(ForbiddenMinor.class)
  void weightsStillNeedTwoPagesWhereEdgesBecomePaths(ForbiddenMinor minor) {
    SplittableRandom random = new SplittableRandom(minor.ordinal());
    for (int round = 0; round < (Evidence.EXHAUSTIVE ? 2000 : 60); round++) {
      WeightedGraph graph = minor.graph();
      for (int splits = random.nextInt(1, 9); splits > 0; splits--) {
        graph = splitOneNode(graph, random);
      }
      graph = SmallGraphs.shuffled(graph, random);
      Evidence.assertProvesNo(graph, Recognition.of(graph).witness().orElseThrow());
    }
  }

  @Test
  void findsMinorAlongVeryLongPaths() {
    int length = 100_000;
    WeightedGraph.Builder builder = WeightedGraph.builder();
    for (int node = 0; node < length; node++) {
      builder.addEdge("n" + node, "n" + (node + 1) % length, 1);
    }
    builder.addEdge("n0", "n" + length / 2, 1);
    WeightedGraph graph = builder.build();
    MinorWitness witness = Recognition.of(graph).witness().orElseThrow();
    assertEquals(ForbiddenMinor.F1, witness.minor());
    Evidence.assertIsMinor(graph, witness);
  }

  /** Undoes a contraction: a new neighbour takes over some edges of a node. */
  private static WeightedGraph splitOneNode(WeightedGraph graph, SplittableRandom random) {
    int old = random.nextInt(graph.nodeCount());
    int added = graph.nodeCount();
    int edges = graph.edgeCount();
    int[] sources = new int[edges + 1];
    int[] targets = new int[edges + 1];
    for (int edge = 0; edge < edges; edge++) {
      boolean moves = random.nextBoolean();
      sources[edge] = moves && graph.source(edge) == old ? added : graph.source(edge);
      targets[edge] = moves && graph.target(edge) == old ? added : graph.target(edge);
    }
    sources[edges] = old;
    targets[edges] = added;
    return WeightedGraph.of(added + 1, sources, targets, new double[edges + 1]);
  }
}
