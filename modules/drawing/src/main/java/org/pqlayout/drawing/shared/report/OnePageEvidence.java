package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.PqNumber;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.onepage.OnePageFit;
import org.pqlayout.core.onepage.OnePageFit.Answer;
import org.pqlayout.core.shared.Question;
import org.pqlayout.drawing.Diagram;

/**
 * Whether all edges fit one page with their own weights: in the allowed orders, and in any order.
 * The answers are read from the table of bounds that the report shows, so the two always agree.
 */
final class OnePageEvidence {
  private final LayoutResult result;
  private final Names names;
  private final OnePageFit fit;
  private final PqNumber number;

  OnePageEvidence(Diagram diagram, BooleanSupplier cancelled) {
    result = diagram.result().orElseThrow();
    names = new Names(diagram);
    fit = OnePageFit.of(result, cancelled);
    number = PqNumber.searchIfTiny(BoundsTable.of(result, fit), cancelled);
  }

  BoundsTable bounds() {
    return number.bounds();
  }

  PqNumber number() {
    return number;
  }

  /** Answers for a result's fixed order, where only a conflict calls for a second page. */
  static void writeForFixedOrder(ReportView view, LayoutResult result) {
    PqLayout layout = result.layout();
    boolean fits =
        Question.of(result).forAllEdges().isMetBy(result)
            ? layout.largestInversion().length <= 1
            : PqLayout.forOrder(layout.graph(), layout.order()).largestInversion().length <= 1;
    view.paragraph(TEXTS.get("onePage.fixed"), TEXTS.get("onePage.fixed." + (fits ? "YES" : "NO")));
  }

  void writeForAllowedOrders(ReportView view) {
    Question asked = Question.of(result).forAllEdges();
    Answer answer = Answer.UNDECIDED;
    if (asked.isMetBy(result) && result.pages() <= 1) {
      answer = Answer.YES;
    } else if (asked.pagesNeededBy(result) > 1 || inAnyOrder() == Answer.NO) {
      answer = Answer.NO;
    }
    view.paragraph(TEXTS.get("onePage.allowed"), TEXTS.get("onePage.allowed." + answer));
  }

  void writeForAnyOrder(ReportView view, String question) {
    if (inAnyOrder() != fit.answer()) {
      view.paragraph(question, TEXTS.get("onePage.bounded." + inAnyOrder()));
      return;
    }
    view.paragraph(question, TheoryEvidence.sentence(fit.summary()));
    if (fit.answer() == Answer.YES && fit.layout().orElseThrow() != result.layout()) {
      view.paragraph(TEXTS.get("onePage.order"), names.nodes(fit.layout().orElseThrow().order()));
    } else if (fit.answer() == Answer.NO && !Arrays.equals(fit.witness(), result.witness())) {
      view.paragraph(TEXTS.get("onePage.witness", names.nodes(names.endsOf(fit.witness()))));
    }
  }

  private Answer inAnyOrder() {
    if (bounds().lower(Quantity.GIVEN_WEIGHTS) > 1) {
      return Answer.NO;
    }
    return bounds().upper(Quantity.GIVEN_WEIGHTS) <= 1 ? Answer.YES : Answer.UNDECIDED;
  }
}
