package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pqlayout.core.LayoutResult.Scope;
import org.pqlayout.core.LowerBoundProof.Verdict;
import org.pqlayout.core.internal.spine.Orders;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;

class LowerBoundProofTest {
  private final WeightedGraph graph = RandomGraphs.complete(8, new SplittableRandom(5));
  private final LayoutResult honest = LayoutSearch.run(graph, LayoutOptions.defaults());
  private final LayoutResult boastful =
      LayoutResult.of(
          PqLayout.forOrder(graph, Orders.identity(8)),
          honest.pages() + 1,
          Orders.identity(28),
          Scope.ALL_ORDERS);

  @Test
  void tellsATrueBoundFromAFalseOne() {
    assertEquals(Verdict.PROVEN, LowerBoundProof.check(honest, Duration.ofHours(1)));
    assertEquals(Verdict.REFUTED, LowerBoundProof.check(boastful, Duration.ofHours(1)));
  }

  @Test
  void admitsThatItHadNoTime() {
    assertEquals(Verdict.UNDECIDED, LowerBoundProof.check(boastful, Duration.ZERO));
  }

  @Test
  void writesAFormulaThatOnlyAFalseBoundSatisfies() throws Exception {
    assertFalse(isSatisfiable(honest));
    assertTrue(isSatisfiable(boastful));
  }

  @ParameterizedTest
  @EnumSource(names = {"STACK", "QUEUE"})
  void theCheckAndTheFormulaAgreeWithBruteForce(PageRule rule) throws Exception {
    SplittableRandom random = new SplittableRandom(6);
    for (int trial = 0; trial < 20; trial++) {
      WeightedGraph small = RandomGraphs.multigraph(6, 10 + trial, 3, random);
      LayoutResult found = LayoutSearch.run(small, LayoutOptions.defaults().withRule(rule));
      assertEquals(BruteForce.pagesOver(small, any -> true, rule), found.lowerBound());
      assertEquals(Verdict.PROVEN, LowerBoundProof.check(found, Duration.ofHours(1)));
      // The formula for no page has an empty clause, which Sat4j's reader refuses.
      assertFalse(found.lowerBound() > 1 && isSatisfiable(found));

      int[] arcs = IntStream.range(0, small.edgeCount()).filter(e -> !small.isLoop(e)).toArray();
      int[] pageEach = new int[small.edgeCount()];
      IntStream.range(0, arcs.length).forEach(arc -> pageEach[arcs[arc]] = arc + 1);
      PqLayout wasteful = PqLayout.ofKept(small, Orders.identity(6), pageEach, rule, 0);
      LayoutResult tooHigh = LayoutResult.of(wasteful, found.pages() + 1, arcs, Scope.ALL_ORDERS);
      assertEquals(Verdict.REFUTED, LowerBoundProof.check(tooHigh, Duration.ofHours(1)));
      assertTrue(LowerBoundProof.reason(tooHigh).isEmpty());
      assertTrue(isSatisfiable(tooHigh));
    }
  }

  private static boolean isSatisfiable(LayoutResult result) throws Exception {
    StringBuilder text = new StringBuilder();
    LowerBoundProof.writeDimacs(result, text);
    return new DimacsReader(SolverFactory.newDefault())
        .parseInstance(
            new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.US_ASCII)))
        .isSatisfiable();
  }
}
