package org.pqlayout.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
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

  private static boolean isSatisfiable(LayoutResult result) throws Exception {
    StringBuilder text = new StringBuilder();
    LowerBoundProof.writeDimacs(result, text);
    return new DimacsReader(SolverFactory.newDefault())
        .parseInstance(
            new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.US_ASCII)))
        .isSatisfiable();
  }
}
