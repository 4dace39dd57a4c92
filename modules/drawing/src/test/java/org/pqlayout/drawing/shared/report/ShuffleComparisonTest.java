package org.pqlayout.drawing.shared.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.Shuffles;
import org.pqlayout.core.WeightedGraph;

class ShuffleComparisonTest {
  @ParameterizedTest
  @CsvSource({
    "16, 15, 15, 1, through luck alone",
    "16, 15, 15, 99, through luck alone",
    "15, 16, 16, 99, through luck alone",
    "16, 15, 17, 19, through luck alone",
    "36, 39, 42, 19, through luck alone",
    "45, 39, 42, 19, through luck alone",
    "28, 39, 42, 18, Set --shuffles to 19 or more",
    "35, 39, 42, 19, follow the network's shape: chance alone beats every shuffle at most 1 time in 20.",
    "46, 39, 42, 39, run against the network's shape",
  })
  void findingNeedsWideGapAndEnoughCopies(
      int own, int least, int most, int copies, String verdict) {
    WeightedGraph edge = WeightedGraph.of(2, new int[] {0}, new int[] {1}, new double[] {1});
    int[] pages = IntStream.range(0, copies).map(copy -> copy == 0 ? least : most).toArray();
    LayoutResult result =
        LayoutSearch.run(edge, LayoutOptions.defaults()).withShuffles(Shuffles.of(own, pages));

    String text = ShuffleComparison.of(result, "--shuffles", "");

    assertTrue(text.contains(verdict), text);
    assertEquals(!verdict.contains("shape"), text.contains("no clear difference"), text);
  }
}
