package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pqlayout.core.Keep;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.report.ReportView.Evidence;

/** What the {@link Report} says about a schedule in time order, in jobs, crews and times. */
final class PlanReport {
  private final Diagram diagram;
  private final PqLayout layout;
  private final Jobs jobs;
  private final UnaryOperator<String> setting;

  PlanReport(Diagram diagram, Jobs jobs, UnaryOperator<String> setting) {
    this.diagram = diagram;
    this.jobs = jobs;
    this.setting = setting;
    layout = diagram.layout();
  }

  /** Returns "6 crews, proven optimal" or "3 crews take 11 of the 14 jobs". */
  static String finding(Diagram diagram) {
    PqLayout layout = diagram.layout();
    LayoutResult result = diagram.result().orElse(null);
    String crews = Words.count(layout.pageCount(), "crew");
    if (layout.leftOutCount() > 0) {
      int all = layout.graph().edgeCount() - layout.graph().loopCount();
      String taken = TEXTS.get("plan.kept", layout.pageCount(), all - layout.leftOutCount(), all);
      Keep best =
          diagram
              .result()
              .flatMap(LayoutResult::pageBudget)
              .map(budget -> budget.isProvenBest() ? budget.keep() : null)
              .orElse(null);
      return (best == null ? taken : TEXTS.get("plan.best." + best, taken)) + Figure.limits(layout);
    }
    if (result == null) {
      return crews;
    }
    return result.isOptimal()
        ? TEXTS.get("plan.optimal", crews, Figure.limits(layout))
        : TEXTS.get("finding", crews, result.lowerBound(), Figure.limits(layout));
  }

  /** Returns the sentences and the roster of the short form. */
  List<String> brief(List<String> remarks) {
    List<String> lines = new ArrayList<>(remarks);
    Roster roster = new Roster(diagram, jobs);
    if (layout.pageCount() > 0) {
      Bottleneck bottleneck = new Bottleneck(diagram, jobs);
      sharper(bottleneck).ifPresent(lines::add);
      lines.add(load(roster));
      if (bottleneck.crews() > 1) {
        lines.add(bottleneck.sentence());
      }
      lines.add(new RuleComparison(diagram, jobs, bottleneck.crews(), () -> false).sentence());
    }
    lines.add(input());
    roster.print(lines::add);
    return lines;
  }

  /** The roster is long, so it follows the findings. */
  void write(ReportView view, List<String> remarks, BooleanSupplier cancelled) {
    Roster roster = new Roster(diagram, jobs);
    if (layout.pageCount() > 0) {
      Bottleneck bottleneck = new Bottleneck(diagram, jobs);
      view.paragraph(idea());
      view.paragraph(load(roster));
      remarks.forEach(view::paragraph);
      sharper(bottleneck).ifPresent(view::paragraph);
      if (layout.leftOutCount() > 0) {
        view.show(Evidence.LEFT_OUT);
      }
      view.diagram();
      if (bottleneck.crews() > 1) {
        bottleneck.write(view);
      }
      new RuleComparison(diagram, jobs, bottleneck.crews(), cancelled)
          .write(view, setting.apply("--rule"));
    }
    if (layout.graph().edgeCount() > 0) {
      roster.write(view);
    }
    if (layout.pageCount() > 0) {
      view.section(TEXTS.get("evidence"));
      view.table(Figure.table(diagram));
    }
    view.section(TEXTS.get("input"));
    view.paragraph(input());
    diagram.notes().forEach(view::paragraph);
  }

  private String idea() {
    return layout.capacity().orElse(0) == 1
        ? TEXTS.get("plan.idea.single")
        : TEXTS.get("plan.idea", TEXTS.get(RuleComparison.firstOut(layout.rule(), jobs)));
  }

  private String load(Roster roster) {
    Peak busiest = Peak.ofAll(layout);
    String limit =
        layout.capacity().isPresent()
            ? TEXTS.get("plan.capacity", layout.capacity().getAsInt())
            : TEXTS.get("plan.unlimited", setting.apply("--capacity"));
    return TEXTS.get(
        "plan.load", jobs.moment(busiest.node()), busiest.height(), roster.mostAtOnce(), limit);
  }

  private Optional<String> sharper(Bottleneck bottleneck) {
    return diagram
        .result()
        .flatMap(result -> TheoryEvidence.sharper(result, bottleneck.crews(), result.pages()));
  }

  private String input() {
    int[] all = IntStream.range(0, layout.graph().edgeCount()).toArray();
    if (all.length == 0) {
      return TEXTS.get("input.unnamed", Words.count(0, "job"));
    }
    String size = Words.count(all.length, "job") + " " + jobs.period(all);
    if (!jobs.havePriorities()) {
      return TEXTS.get("plan.input.none", size);
    }
    String key = layout.rule() == PageRule.PRIORITY ? "plan.input" : "plan.input.ignored";
    return TEXTS.get(key, size, Words.quote(diagram.weightName()), jobs.priorities(all));
  }
}
