package org.pqlayout.statistics.internal.run;

import java.util.Objects;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.shared.ResultStatus;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.core.shared.Question;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.statistics.internal.report.GephiReport;

/**
 * What a run leaves in Gephi: a value for the Statistics list, and a report. Gephi keeps both as
 * plain strings, so the report carries a stamp that tells which result it describes, even after the
 * project is reopened.
 */
public final class Answer {
  private static final Bundle TEXTS = Bundle.of(Answer.class);
  private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

  private final String value;
  private final String report;
  private final String problem;

  private Answer(String value, String body, String stamp, String problem) {
    this.value = value;
    this.report = "<html><body>" + body + stamp + "</body></html>";
    this.problem = problem;
  }

  static Answer of(GephiResult result, String body) {
    return new Answer(valueOf(result), body, stampOf(result), null);
  }

  /** Answers for a status that is stale, or has no result at all. */
  static Answer withoutResult(ResultStatus status) {
    return status.isStale()
        ? failure("stale", status.staleReason(), status)
        : failure("none", TEXTS.get("problem.none"), status);
  }

  /** Answers with a problem of this kind: failed, cancelled, stale or none. */
  static Answer failure(String kind, String problem, ResultStatus status) {
    String body = GephiReport.notice(TEXTS.get("headline." + kind), problem);
    return new Answer(TEXTS.get("value." + kind), body, stampOf(status), problem);
  }

  /** Returns the text for the Statistics list. */
  public static String valueOf(ResultStatus status) {
    return status.isCurrent()
        ? valueOf(status.result().orElseThrow())
        : TEXTS.get(status.isStale() ? "value.stale" : "value.none");
  }

  private static String valueOf(GephiResult result) {
    LayoutResult bounded = result.layoutResult();
    // The list is narrow: the whole summary would push every Run button out of sight.
    Question asked = Question.of(bounded).forAllEdges();
    String pages =
        asked.isMetBy(bounded)
            ? TEXTS.get(
                bounded.isOptimal() ? "value.optimal" : "value.open",
                bounded.lowerBound(),
                bounded.pages())
            : TEXTS.get(
                "value.kept",
                Words.percent(bounded.pageBudget().orElseThrow().edgeShare()),
                bounded.pages());
    PageRule rule = result.layout().rule();
    String named =
        rule == PageRule.PRIORITY
            ? pages
            : TEXTS.get("value.rule", pages, PageWords.page(rule), bounded.pages());
    boolean isUnlimited =
        bounded.scope() == LayoutResult.Scope.ALL_ORDERS && result.snapshot().isWholeGraph();
    return isUnlimited ? named : TEXTS.get("value.limited", named);
  }

  /** Returns the stamp that every report of this status contains. */
  public static String stampOf(ResultStatus status) {
    return status.isCurrent()
        ? stampOf(status.result().orElseThrow())
        : stamp(status.isStale() ? "stale" : "none");
  }

  private static String stampOf(GephiResult result) {
    PqLayout layout = result.layout();
    LayoutResult bounded = result.layoutResult();
    long hash = Objects.hash(result.summary(), result.snapshot().isWholeGraph());
    // Earlier releases may have stored a false report of such a result, and stamped it otherwise.
    if (bounded.shuffles().isPresent()
        || bounded.scope() != LayoutResult.Scope.ALL_ORDERS
        || layout.leftOutCount() > 0) {
      hash = hash * HASH_FACTOR + bounded.shuffles().map(Object::toString).orElse("").hashCode();
    }
    if (!bounded.comparedRules().isEmpty()) {
      hash = hash * HASH_FACTOR + bounded.comparedRules().toString().hashCode();
    }
    for (int node : layout.order()) {
      hash = hash * HASH_FACTOR + layout.graph().id(node).hashCode();
    }
    for (int e = 0; e < layout.graph().edgeCount(); e++) {
      hash = hash * HASH_FACTOR + layout.page(e);
      hash = hash * HASH_FACTOR + Double.hashCode(layout.graph().weight(e));
    }
    return stamp(Long.toHexString(hash));
  }

  private static String stamp(String text) {
    return "<!-- result " + text + " -->";
  }

  public boolean holdsFor(ResultStatus status) {
    return report.contains(stampOf(status));
  }

  public String value() {
    return value;
  }

  /** Returns the whole report. */
  public String report() {
    return report;
  }

  /** Returns why there is no result, or null if there is one. */
  public String problem() {
    return problem;
  }
}
