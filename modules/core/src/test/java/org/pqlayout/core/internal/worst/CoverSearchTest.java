package org.pqlayout.core.internal.worst;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pqlayout.core.BruteForce;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.generate.CompleteGraphs;
import org.pqlayout.core.internal.bound.exact.Answer;
import org.pqlayout.core.internal.spine.Budget;
import org.pqlayout.core.onepage.ForbiddenMinor;

class CoverSearchTest {
  private final SplittableRandom random = new SplittableRandom(19);

  @Test
  void bruteForceListsEveryRanking() {
    assertEquals(541, Rankings.withTies(5).stream().map(Arrays::toString).distinct().count());
  }

  @Test
  void agreesWithBruteForceOverAllRankings() {
    Set<Answer> seen = EnumSet.noneOf(Answer.class);
    for (int round = 0; round < 30; round++) {
      WeightedGraph graph = Rankings.connected(3 + round % 2, 4 + round % 3, random);
      int worst = Rankings.worstPages(graph);
      for (int pages = 1; pages <= 2; pages++) {
        Answer answer = decide(graph, pages);
        assertEquals(pages < worst ? Answer.NEEDS_MORE : Answer.FITS, answer);
        seen.add(answer);
      }
    }
    assertEquals(2, seen.size());
  }

  @Test
  void findsTheRareWeightsOfEachForbiddenMinor() {
    for (ForbiddenMinor minor : ForbiddenMinor.values()) {
      assertEquals(Answer.NEEDS_MORE, decide(minor.graph(), 1), minor::name);
    }
    assertEquals(Answer.FITS, decide(CompleteGraphs.bipartite(2, 3), 1));
  }

  @Test
  void assumptionsLeaveExactlyOneRankingOfEachClass() {
    List<WeightedGraph> graphs =
        new ArrayList<>(List.of(CompleteGraphs.complete(4), CompleteGraphs.bipartite(2, 3)));
    for (int round = 0; round < 60; round++) {
      graphs.add(Rankings.connected(2 + round % 4, 4 + round / 30, random));
    }
    for (WeightedGraph graph : graphs) {
      List<int[]> assumptions =
          Symmetry.assumptions(Narrowing.ranked(graph), Budget.of(Long.MAX_VALUE));
      List<int[]> group = BruteForce.orders(graph.edgeCount(), map -> isAutomorphism(graph, map));
      for (int[] rank : BruteForce.orders(graph.edgeCount(), any -> true)) {
        assertEquals(
            1,
            group.stream()
                .filter(
                    map -> assumptions.stream().allMatch(p -> rank[map[p[0]]] < rank[map[p[1]]]))
                .count());
      }
    }
  }

  private static boolean isAutomorphism(WeightedGraph graph, int[] edgeImage) {
    return !BruteForce.orders(
            graph.nodeCount(),
            image ->
                IntStream.range(0, edgeImage.length)
                    .allMatch(
                        e ->
                            (1 << image[graph.source(e)] | 1 << image[graph.target(e)])
                                == (1 << graph.source(edgeImage[e])
                                    | 1 << graph.target(edgeImage[e]))))
        .isEmpty();
  }

  /** Works in short turns, as {@link Narrowing} does, and checks a hard ranking by brute force. */
  private Answer decide(WeightedGraph graph, int pages) {
    CoverSearch search =
        new CoverSearch(Narrowing.ranked(graph), pages, random, Budget.of(Long.MAX_VALUE));
    Answer answer = Answer.OPEN;
    while (answer == Answer.OPEN) {
      answer = search.advance(Budget.of(5000));
    }
    if (answer == Answer.NEEDS_MORE) {
      double[] weights = Arrays.stream(search.hardRanking()).asDoubleStream().toArray();
      assertFalse(BruteForce.fits(graph.withWeights(weights), pages));
    } else {
      assertTrue(search.cover.layouts().size() > 0);
    }
    return answer;
  }
}
