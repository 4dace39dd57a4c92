package org.pqlayout.drawing.shared.report;

import org.pqlayout.core.shared.Bundle;
import org.pqlayout.drawing.Diagram;

/** What is said about a result. */
public final class Report {
  static final Bundle TEXTS = Bundle.of(Report.class);

  private Report() {}

  /** Tells whether the weights are amounts, which can be added up, and not dates or times. */
  static boolean hasAmounts(Diagram diagram) {
    return diagram.layout().graph().edgeCount() == 0
        || diagram.weightText(0).matches("[-+\\d.,E]+")
            && !diagram.weightText(0).matches("\\d+-.*");
  }
}
