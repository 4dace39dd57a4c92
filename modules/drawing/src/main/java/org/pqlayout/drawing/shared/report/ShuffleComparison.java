package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.StringJoiner;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.Shuffles;

/**
 * Says whether the real weights took clearly fewer or more pages than shuffled ones.
 *
 * <p>If the weights made no difference, the N + 1 runs would differ by luck alone, and each would
 * be as likely as any other to be the lowest. The copies, each with a seed of its own, show how far
 * luck goes. So a finding needs a gap that is wider than their spread, and enough of them.
 */
final class ShuffleComparison {
  /** With so many, luck puts the real weights beyond all copies on one side 1 time in 20. */
  private static final int LEAST_COPIES = 19;

  /** Pages are whole, so runs that all agree may still be one lucky move from one page fewer. */
  private static final int LEAST_SPREAD = 1;

  private ShuffleComparison() {}

  /**
   * Compares the shuffles of a result that has some, given the name of their setting.
   *
   * @param variant ".plan" for the words of a schedule, or ""
   */
  static String of(LayoutResult result, String setting, String variant) {
    Shuffles shuffles = result.shuffles().orElseThrow();
    IntSummaryStatistics copies = Arrays.stream(shuffles.pages()).summaryStatistics();
    String range =
        copies.getMin() == copies.getMax()
            ? TEXTS.get("count", copies.getMin())
            : TEXTS.get("span", copies.getMin(), copies.getMax());
    StringJoiner text =
        new StringJoiner(" ")
            .add(TEXTS.get("shuffles.counts" + variant, shuffles.own(), copies.getCount(), range))
            .add(verdict(shuffles.own(), copies, setting, variant))
            .add(TEXTS.get("shuffles.caveat"));
    if (shuffles.own() != result.pages() && result.layout().leftOutCount() == 0) {
      text.add(TEXTS.get("shuffles.apart" + variant));
    }
    return text.toString();
  }

  private static String verdict(
      int own, IntSummaryStatistics copies, String setting, String variant) {
    int gap = Math.max(copies.getMin() - own, own - copies.getMax());
    if (gap <= Math.max(LEAST_SPREAD, copies.getMax() - copies.getMin())) {
      return TEXTS.get("shuffles.alike");
    }
    if (copies.getCount() < LEAST_COPIES) {
      return TEXTS.get("shuffles.tooFew", setting, LEAST_COPIES);
    }
    return TEXTS.get(
        (own < copies.getMin() ? "shuffles.fewer" : "shuffles.more") + variant,
        copies.getCount() + 1);
  }
}
