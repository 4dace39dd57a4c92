package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.stream.IntStream;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;

/**
 * The typical weight and the range of some edges. A weight that most of them share is their median.
 */
final class PageWeights {
  private final Diagram diagram;
  private final int least;
  private final int median;
  private final int greatest;
  private final double tiedShare;

  /** Takes one edge or more. Of two middle weights, the median is the lesser. */
  PageWeights(Diagram diagram, int[] edges) {
    this.diagram = diagram;
    double[] weights = IntStream.of(edges).mapToDouble(diagram::shownWeight).sorted().toArray();
    double middle = weights[(weights.length - 1) / 2];
    least = weighing(edges, weights[0]).findFirst().orElseThrow();
    median = weighing(edges, middle).findFirst().orElseThrow();
    greatest = weighing(edges, weights[weights.length - 1]).findFirst().orElseThrow();
    tiedShare = (double) weighing(edges, middle).count() / edges.length;
  }

  private String median() {
    return diagram.weightText(median);
  }

  /** Returns "412", or "1 (97%)" if most of the edges, but not all, have that weight. */
  String typical() {
    return isMostlyTied() ? TEXTS.get("hub", median(), Words.percent(tiedShare)) : median();
  }

  String range() {
    return least == greatest
        ? median()
        : TEXTS.get("span", diagram.weightText(least), diagram.weightText(greatest));
  }

  /**
   * Returns "weight 3", "97% of weight 1, range 1 to 35" or "median weight 412, range 1 to 9613".
   */
  String phrase() {
    String kind = diagram.hasNumericWeights() ? "amount" : "date";
    String form = least == greatest ? "one" : isMostlyTied() ? "tied" : "median";
    return TEXTS.get("weights." + form + "." + kind, median(), range(), Words.percent(tiedShare));
  }

  private boolean isMostlyTied() {
    return tiedShare > 0.5 && tiedShare < 1;
  }

  private IntStream weighing(int[] edges, double weight) {
    return IntStream.of(edges).filter(edge -> diagram.shownWeight(edge) == weight);
  }
}
