package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.Shuffles;
import org.pqlayout.drawing.Diagram;

/** What an analyst can take from a layout of two pages or more, a sentence or two at a time. */
final class Findings {
  private final Diagram diagram;
  private final PqLayout layout;
  private final Names names;

  Findings(Diagram diagram) {
    this.diagram = diagram;
    layout = diagram.layout();
    names = new Names(diagram);
  }

  /** Says what follows from the shuffles, if there were any. */
  Optional<String> shuffles() {
    return diagram.result().flatMap(LayoutResult::shuffles).map(Findings::compare);
  }

  /**
   * If the weights had been dealt out at random too, each of the N + 1 runs would be as likely as
   * any other to be the lowest. No more than that is claimed.
   */
  private static String compare(Shuffles shuffles) {
    IntSummaryStatistics copies = Arrays.stream(shuffles.pages()).summaryStatistics();
    String spread =
        copies.getMin() == copies.getMax()
            ? TEXTS.get("count", copies.getMin())
            : TEXTS.get("span", copies.getMin(), copies.getMax());
    String verdict =
        shuffles.own() < copies.getMin()
            ? "fewer"
            : shuffles.own() > copies.getMax() ? "more" : "alike";
    return String.join(
        " ",
        TEXTS.get("shuffles.counts", shuffles.own(), copies.getCount(), spread),
        TEXTS.get("shuffles." + verdict, copies.getCount() + 1),
        TEXTS.get("shuffles.caveat"));
  }

  String busiestPlace(QueuesInUse queues) {
    int gap = queues.busiestGap(0, queues.gapCount());
    return TEXTS.get(
        "drivers.place",
        queues.at(gap),
        layout.pageCount(),
        names.node(layout.nodeAt(gap)),
        gap + 1,
        layout.graph().nodeCount());
  }

  String inversionNodes() {
    int[] edges = layout.largestInversion();
    String hubs = names.hubs(edges);
    return hubs.isEmpty()
        ? TEXTS.get("drivers.nodes", edges.length, names.few(names.endsOf(edges)))
        : TEXTS.get("drivers.hubs", edges.length, hubs);
  }
}
