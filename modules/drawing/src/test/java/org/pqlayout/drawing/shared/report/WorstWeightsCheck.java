package org.pqlayout.drawing.shared.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import org.pqlayout.core.WeightedGraph;

/**
 * Checks what a report says of pqn(G). A lower bound is held to the weights that the report shows.
 * There are too many rankings to try all against an upper bound, as the core's tests do.
 */
final class WorstWeightsCheck {
  private final WeightedGraph graph;
  private final int[] arcs;
  private final int pagesOfGivenWeights;
  private int atLeast;
  private int atMost;
  private int pagesOfShownWeights;

  WorstWeightsCheck(WeightedGraph graph, int pagesOfGivenWeights) {
    this.graph = graph;
    this.pagesOfGivenWeights = pagesOfGivenWeights;
    arcs = Trial.arcs(graph);
  }

  void addTo(Facts facts) {
    facts.add("^pqn\\(G\\) is (?:between (\\d+) and )?(\\d+)", this::readRange);
    facts.add(
        "^Bound: Hard weights \\| at least (\\d+) .* for (\\d+) edges .* no order fits (\\d+) page.*",
        m -> number(m, 1) == atLeast && number(m, 2) <= arcs.length && number(m, 3) == atLeast - 1);
    facts.add("would need (\\d+) pages or more", m -> number(m, 1) == atLeast);
    facts.add("searches for a narrower range", m -> atLeast < atMost);
  }

  private boolean readRange(MatchResult range) {
    atLeast = number(range, range.group(1) == null ? 2 : 1);
    atMost = number(range, 2);
    double[] drawn = new SplittableRandom(arcs.length).doubles(graph.edgeCount()).toArray();
    return Math.max(pagesOfGivenWeights, pages(drawn)) <= atMost
        && (range.group(1) == null || atLeast < atMost);
  }

  /** The minor's weights are checked in their own table. */
  void sawMinor() {
    pagesOfShownWeights = Math.max(pagesOfShownWeights, 2);
  }

  void readHardWeights(List<List<String>> rows) {
    double[] weights = new double[graph.edgeCount()];
    for (int i = 0; i < arcs.length; i++) {
      String ends = rows.get(i).get(0);
      assertEquals(
          graph.id(graph.source(arcs[i])) + graph.id(graph.target(arcs[i])),
          ends.charAt(0) + ends.substring(4));
      weights[arcs[i]] = Double.parseDouble(rows.get(i).get(1));
    }
    pagesOfShownWeights = pages(weights);
  }

  boolean hasShownItsEvidence() {
    return atLeast <= Math.max(pagesOfGivenWeights, pagesOfShownWeights);
  }

  private int pages(double[] weights) {
    return Truth.pages(graph.withWeights(weights), arcs, Trial.everyOrder());
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
