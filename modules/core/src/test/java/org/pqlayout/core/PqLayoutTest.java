package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.core.internal.spine.Orders;

class PqLayoutTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"1,0,NESTING", "0,0,PSEUDO_NESTING", "0,1,CROSSING"})
  void namesTheConflictingPairAndItsKind(int heavyLeft, int lightLeft, Conflict.Kind kind) {
    WeightedGraph graph =
        WeightedGraph.of(
            4, new int[] {lightLeft, heavyLeft}, new int[] {3, 2}, new double[] {1, 5});
    InvalidLayoutException fault =
        assertThrows(
            InvalidLayoutException.class,
            () -> PqLayout.of(graph, Orders.identity(4), new int[] {1, 1}));
    Conflict conflict = fault.conflict().orElseThrow();
    assertEquals(kind, conflict.kind());
    assertEquals(1, conflict.heavier());
    assertEquals(0, conflict.lighter());
    assertTrue(fault.getMessage().contains(kind + ": " + heavyLeft + " - 2"), fault.getMessage());
  }

  @ParameterizedTest
  @CsvSource({"0,0", "2,0", "1,1", "-1,0", "2147483647,0"})
  void refusesWrongPageNumbers(int arcPage, int loopPage) {
    WeightedGraph graph = WeightedGraph.of(2, new int[] {0, 1}, new int[] {1, 1}, new double[2]);
    assertThrows(
        InvalidLayoutException.class,
        () -> PqLayout.of(graph, new int[] {0, 1}, new int[] {arcPage, loopPage}));
  }

  @Test
  void refusesAnOrderThatRepeatsANode() {
    WeightedGraph graph = RandomGraphs.complete(3, random);
    assertThrows(
        IllegalArgumentException.class, () -> PqLayout.forOrder(graph, new int[] {0, 1, 1}));
  }

  @Test
  void acceptsExactlyThePagesWithoutConflicts() {
    int accepted = 0;
    for (int round = 0; round < 3000; round++) {
      WeightedGraph graph = RandomGraphs.multigraph(7, 9, 4, random);
      int[] order = Orders.shuffled(7, random);
      int[] pages =
          IntStream.range(0, 9).map(e -> graph.isLoop(e) ? 0 : 1 + random.nextInt(2)).toArray();
      long[] conflicts = BruteForce.conflicts(graph, order);
      boolean valid = IntStream.of(pages).anyMatch(page -> page == 1);
      for (int pair = 0; pair < 81; pair++) {
        valid &= pages[pair / 9] != pages[pair % 9] || (conflicts[pair / 9] >> pair % 9 & 1) == 0;
      }
      if (valid) {
        PqLayout.of(graph, order, pages);
        accepted++;
      } else {
        assertThrows(InvalidLayoutException.class, () -> PqLayout.of(graph, order, pages));
      }
    }
    assertTrue(accepted > 100, "accepted " + accepted);
  }

  @Test
  void findsTheExactLargestInversion() {
    for (int round = 0; round < 2000; round++) {
      int nodes = 1 + random.nextInt(24);
      WeightedGraph graph =
          RandomGraphs.multigraph(nodes, random.nextInt(60), 1 + random.nextInt(40), random);
      int[] order = Orders.shuffled(nodes, random);
      PqLayout layout = PqLayout.forOrder(graph, order);
      int[] inversion = layout.largestInversion();
      assertEquals(BruteForce.largestInversion(graph, order), inversion.length);
      long[] conflicts = BruteForce.conflicts(graph, order);
      for (int i = 0; i < inversion.length; i++) {
        for (int j = 0; j < i; j++) {
          assertEquals(1, conflicts[inversion[i]] >> inversion[j] & 1);
          assertEquals(
              inversion[j], layout.conflict(inversion[i], inversion[j]).orElseThrow().heavier());
        }
      }
    }
  }
}
