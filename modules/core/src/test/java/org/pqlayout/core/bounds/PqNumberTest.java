package org.pqlayout.core.bounds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.RandomGraphs;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.internal.worst.Rankings;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.reader.ParseFormatException;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

class PqNumberTest {
  private static PqNumber search(WeightedGraph graph) {
    return PqNumber.search(BoundsTable.of(graph), 1, () -> false);
  }

  @Test
  void isWhatBruteForceFindsOverAllRankings() {
    SplittableRandom random = new SplittableRandom(7);
    int searched = 0;
    for (int round = 0; round < 50; round++) {
      WeightedGraph graph =
          round % 2 == 0
              ? RandomGraphs.multigraph(4, round / 2 % 7, 3, random)
              : Rankings.connected(3 + round / 2 % 2, 6, random);
      PqNumber number = search(graph);
      assertEquals("pqn(G) is " + Rankings.worstPages(graph), number.toString());
      assertEvidence(graph, number);
      searched += PqNumber.of(BoundsTable.of(graph)).isDecided() ? 0 : 1;
    }
    assertTrue(searched > 10);
  }

  @Test
  void decidesEveryGraphOnFiveNodesAsTheReportAsks() {
    WeightedGraph all = CompleteGraphs.complete(5);
    for (int edges = 0; edges < 1 << all.edgeCount(); edges++) {
      WeightedGraph.Builder builder = WeightedGraph.builder();
      IntStream.range(0, all.nodeCount()).forEach(node -> builder.addNode(all.id(node)));
      for (int edge = 0; edge < all.edgeCount(); edge++) {
        if ((edges >> edge & 1) == 1) {
          builder.addEdge(all.source(edge), all.target(edge), 1);
        }
      }
      PqNumber number = PqNumber.searchIfTiny(BoundsTable.of(builder.build()), () -> false);
      assertTrue(number.isDecided() && number.atMost() <= 2, number::toString);
    }
  }

  @Test
  void completeGraphOnFiveNodesNeedsTwoPages() throws Exception {
    WeightedGraph graph = CompleteGraphs.complete(5);
    PqNumber number = search(graph);
    assertEquals("pqn(G) is 2", number.toString());
    assertEvidence(graph, number);
    assertFalse(isSatisfiable(formula(number)));
    assertEquals(formula(number), formula(search(graph)));
  }

  @Test
  void eachComponentGetsItsOwnCoverOrConstruction() throws Exception {
    WeightedGraph.Builder builder = WeightedGraph.builder();
    builder.addEdge("x", "x", 3);
    builder.addEdge("x", "y", 2);
    builder.addNode("alone");
    for (int size = 4; size <= 5; size++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          builder.addEdge(size + "." + i, size + "." + j, (7 * i + 3 * j) % 11);
        }
      }
    }
    WeightedGraph graph = builder.build();
    PqNumber number = search(graph);
    assertEquals("pqn(G) is 2", number.toString());
    assertEquals(List.of(6, 10), number.covers().stream().map(c -> c.edges().length).toList());
    number.covers().forEach(cover -> assertServesEveryRanking(graph, cover, 2));
    assertLayouts(number);

    String formula = formula(number);
    assertFalse(isSatisfiable(formula));
    // The last layout was found for a ranking that no earlier one serves.
    String withoutLastLayout = formula.replaceFirst("[^\n]* 0\n$", "1 -1 0\n");
    assertTrue(isSatisfiable(withoutLastLayout));
  }

  @Test
  void completeGraphOnSixNodesNeedsThreePages() {
    WeightedGraph graph = CompleteGraphs.complete(6);
    int[] polls = {0};
    PqNumber number = PqNumber.search(BoundsTable.of(graph), 1, () -> polls[0]++ > 5000);
    assertEquals(3, number.atLeast());
    assertEquals(3, BruteForce.pages(graph.withWeights(number.hardWeights())));
  }

  @Test
  void theoremsComeWithTheWeightsOfTheirProofs() {
    WeightedGraph counted = CompleteGraphs.completeForCounting(16);
    PqNumber number = PqNumber.of(BoundsTable.of(counted));
    assertEquals("Clique, by counting", number.lowerBound().name());
    double[] weights = number.hardWeights();
    assertEquals(16, Arrays.stream(weights).distinct().count());
    for (int node = 0; node < counted.nodeCount(); node++) {
      int end = node;
      assertEquals(
          15,
          IntStream.range(0, weights.length)
              .filter(edge -> counted.source(edge) == end || counted.target(edge) == end)
              .mapToDouble(edge -> weights[edge])
              .distinct()
              .count());
    }
  }

  @Test
  void whatIsCutShortIsStillTrue() {
    WeightedGraph graph = CompleteGraphs.complete(5);
    BoundsTable known = BoundsTable.of(graph);
    assertEquals("pqn(G) is between 2 and 4", PqNumber.searchIfTiny(known, () -> true).toString());
    assertEquals(4, PqNumber.search(known, 1, Duration.ZERO, () -> false).atMost());
    for (int stop = 1; stop < 100; stop *= 2) {
      int[] pollsLeft = {stop};
      assertEvidence(graph, PqNumber.search(known, stop, () -> pollsLeft[0]-- <= 0));
    }
  }

  @Test
  void largeComponentKeepsItsUpperBoundAndSaysWhy() {
    BoundsTable known = BoundsTable.of(CompleteGraphs.complete(12));
    int[] polls = {0};
    PqNumber number = PqNumber.search(known, 1, () -> polls[0]++ > 100);
    assertEquals(11, number.atMost());
    assertTrue(number.whyUpperBoundStays().orElseThrow().contains("64 edges"));
  }

  private static void assertEvidence(WeightedGraph graph, PqNumber number) {
    double[] weights = number.hardWeights();
    assertArrayEquals(
        weights, Arrays.stream(weights).map(w -> Math.max(1, Math.rint(w))).toArray());
    assertTrue(BruteForce.pages(graph.withWeights(weights)) >= number.atLeast());
    number.covers().forEach(cover -> assertServesEveryRanking(graph, cover, number.atMost()));
    assertLayouts(number);
  }

  private static void assertLayouts(PqNumber number) {
    for (Quantity quantity : Quantity.values()) {
      for (Bound bound : number.bounds().rows(quantity)) {
        assertTrue(!bound.isUpper() || ((UpperBound) bound).layout().pageCount() <= bound.pages());
      }
    }
  }

  /** Ranks the edges from the lightest in every allowed way, and strikes out what that breaks. */
  private static void assertServesEveryRanking(WeightedGraph graph, LayoutCover cover, int pages) {
    List<long[]> layouts = new ArrayList<>();
    for (int layout = 0; layout < cover.size(); layout++) {
      assertTrue(Arrays.stream(cover.pages(layout)).allMatch(page -> page >= 1 && page <= pages));
      layouts.add(mustBeLighter(graph, cover, layout));
    }
    long[] assumed = new long[graph.edgeCount()];
    cover.assumptions().forEach(pair -> assumed[pair[1]] |= 1L << pair[0]);
    assertServed(
        Arrays.stream(cover.edges()).mapToLong(edge -> 1L << edge).sum(), assumed, layouts);
  }

  private static void assertServed(long unranked, long[] assumed, List<long[]> layouts) {
    assertFalse(layouts.isEmpty());
    for (long rest = unranked; rest != 0; rest &= rest - 1) {
      int edge = Long.numberOfTrailingZeros(rest);
      if ((assumed[edge] & unranked) == 0) {
        List<long[]> valid = layouts.stream().filter(each -> (each[edge] & unranked) == 0).toList();
        assertServed(unranked ^ 1L << edge, assumed, valid);
      }
    }
  }

  private static long[] mustBeLighter(WeightedGraph graph, LayoutCover cover, int layout) {
    List<Integer> order = Arrays.stream(cover.order(layout)).boxed().toList();
    int[] edges = cover.edges();
    int[] pages = cover.pages(layout);
    long[] lighter = new long[graph.edgeCount()];
    for (int i = 0; i < edges.length; i++) {
      int one = order.indexOf(graph.source(edges[i]));
      int other = order.indexOf(graph.target(edges[i]));
      for (int j = 0; j < edges.length; j++) {
        int end =
            Math.max(order.indexOf(graph.source(edges[j])), order.indexOf(graph.target(edges[j])));
        if (pages[i] == pages[j] && Math.min(one, other) < end && end < Math.max(one, other)) {
          lighter[edges[i]] |= 1L << edges[j];
        }
      }
    }
    return lighter;
  }

  private static String formula(PqNumber number) throws IOException {
    StringBuilder text = new StringBuilder();
    number.writeDimacs(text);
    return text.toString();
  }

  private static boolean isSatisfiable(String formula)
      throws IOException, ParseFormatException, TimeoutException {
    try {
      return new DimacsReader(SolverFactory.newDefault())
          .parseInstance(new ByteArrayInputStream(formula.getBytes(StandardCharsets.US_ASCII)))
          .isSatisfiable();
    } catch (ContradictionException refuted) {
      return false;
    }
  }
}
