package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.PageWords;

/** What an analyst can take from a layout of two pages or more, a sentence or two at a time. */
final class Findings {
  private final PqLayout layout;
  private final Names names;

  Findings(Diagram diagram) {
    layout = diagram.layout();
    names = new Names(diagram);
  }

  String busiestPlace(QueuesInUse queues) {
    int gap = queues.busiestGap(0, queues.gapCount());
    return TEXTS.get(
        "drivers.place",
        queues.at(gap),
        layout.pageCount(),
        names.inSentence(layout.nodeAt(gap)),
        gap + 1,
        layout.graph().nodeCount(),
        PageWords.structure(layout.rule()) + "s");
  }

  String inversionNodes() {
    int[] edges = layout.largestInversion();
    String subject = TEXTS.get(layout.leftOutCount() == 0 ? "drivers.all" : "drivers.kept");
    String page = PageWords.page(layout.rule());
    String hubs = names.hubs(edges);
    return hubs.isEmpty()
        ? TEXTS.get("drivers.nodes", subject, edges.length, names.few(names.endsOf(edges)), page)
        : TEXTS.get("drivers.hubs", subject, edges.length, hubs, page);
  }
}
