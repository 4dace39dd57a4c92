package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.LayoutOptions;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.LayoutSearch;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.RuleCount;
import org.pqlayout.core.shared.Question;
import org.pqlayout.drawing.Diagram;

/**
 * The crews that all jobs need under each rule, at the plan's own capacity.
 *
 * <p>The plan answers for its own rule if it holds all jobs. Otherwise the search that compared the
 * rules does. Without one, a greedy sweep gives the upper end of a range, and the largest inversion
 * and the busiest moment give the lower end.
 */
final class RuleComparison {
  /** A full search settles so few jobs at once. */
  private static final int MOST_JOBS_SEARCHED = 20;

  private final Diagram diagram;
  private final PqLayout layout;
  private final Jobs jobs;
  private final Map<PageRule, String> crews = new EnumMap<>(PageRule.class);
  private boolean hasRange;

  /** Takes the crews that the plan's kept jobs are proven to need. */
  RuleComparison(Diagram diagram, Jobs jobs, int proven, BooleanSupplier cancelled) {
    this.diagram = diagram;
    this.jobs = jobs;
    layout = diagram.layout();
    int byLoad = Peak.ofAll(layout).pages();
    for (PageRule rule : PageRule.values()) {
      if (layout.capacity().orElse(0) == 1) {
        // No two jobs of a crew overlap, so no rule applies, and intervals colour perfectly.
        put(rule, byLoad, byLoad);
      } else if (rule == layout.rule() && layout.leftOutCount() == 0) {
        put(rule, proven, layout.pageCount());
      } else if (!cancelled.getAsBoolean()) {
        estimate(rule, rule == layout.rule() ? Math.max(byLoad, needed(proven)) : byLoad);
      }
    }
  }

  private int needed(int byKeptJobs) {
    return diagram
        .result()
        .map(
            result -> Math.max(byKeptJobs, Question.of(result).forAllEdges().pagesNeededBy(result)))
        .orElse(byKeptJobs);
  }

  private void estimate(PageRule rule, int known) {
    for (RuleCount searched : diagram.result().map(LayoutResult::comparedRules).orElse(List.of())) {
      if (searched.rule() == rule) {
        put(rule, Math.max(known, searched.lowerBound()), searched.pages());
        return;
      }
    }
    LayoutOptions options =
        LayoutOptions.defaults().withFixedOrder(layout.order()).withRule(rule).withThreads(1);
    if (layout.capacity().isPresent()) {
      options = options.withCapacity(layout.capacity().getAsInt());
    }
    if (layout.graph().edgeCount() > MOST_JOBS_SEARCHED) {
      options = options.withTime(Duration.ZERO);
    }
    LayoutResult result = LayoutSearch.run(layout.graph(), options);
    int lower = Math.max(known, result.lowerBound());
    put(
        rule,
        lower == result.pages() ? lower : Math.max(lower, result.inversion().length),
        result.pages());
  }

  private void put(PageRule rule, int lower, int upper) {
    hasRange |= lower < upper;
    crews.put(rule, lower < upper ? TEXTS.get("span", lower, upper) : TEXTS.get("count", upper));
  }

  /** Gives all three numbers in a line, if nothing was cancelled. */
  String sentence() {
    return TEXTS.get(
            "rules.line",
            capacity(),
            crews.get(PageRule.PRIORITY),
            crews.get(PageRule.STACK),
            crews.get(PageRule.QUEUE))
        + " "
        + proof();
  }

  void write(ReportView view, String setting) {
    view.section(TEXTS.get("rules"));
    view.paragraph(TEXTS.get("rules.text", capacity(), setting) + " " + proof());
    List<List<String>> rows = new ArrayList<>(List.of(Report.columns("rule", "crews", "first")));
    crews.forEach(
        (rule, count) -> {
          String name = TEXTS.get("rules.name." + rule);
          rows.add(
              List.of(
                  rule == layout.rule() ? TEXTS.get("rules.own", name) : name,
                  count,
                  TEXTS.get(firstOut(rule, jobs))));
        });
    view.table(rows);
  }

  /** Returns the key of the words for the open job that a crew must finish first. */
  static String firstOut(PageRule rule, Jobs jobs) {
    return rule == PageRule.PRIORITY && !jobs.havePriorities()
        ? "rules.first.any"
        : "rules.first." + rule;
  }

  private String capacity() {
    return TEXTS.get("rules.capacity", layout.capacity().orElse(0));
  }

  private String proof() {
    return TEXTS.get(hasRange ? "rules.ranges" : "rules.proven");
  }
}
