package org.pqlayout.drawing.shared.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.PageWords;
import org.pqlayout.drawing.shared.report.ReportView.Evidence;

/**
 * What is said about a result, and in which order: the answer, what an analyst can take from it,
 * the evidence, and the theory. The terminal, Gephi and the web page only render it.
 */
public final class Report {
  static final Bundle TEXTS = Bundle.of(Report.class);

  private final Diagram diagram;
  private final PqLayout layout;
  private final UnaryOperator<String> setting;
  private final Findings findings;
  private final PageWords words;

  /** Null unless the diagram is a schedule in time order. */
  private final PlanReport plan;

  /**
   * Reports on a diagram.
   *
   * @param setting turns a flag such as "--time" into the name by which the reader knows it
   */
  public Report(Diagram diagram, UnaryOperator<String> setting) {
    this.diagram = diagram;
    this.setting = setting;
    layout = diagram.layout();
    words = PageWords.of(diagram);
    findings = new Findings(diagram);
    plan = Jobs.of(diagram).map(jobs -> new PlanReport(diagram, jobs, setting)).orElse(null);
  }

  /**
   * Returns what was found, and then what is proven: "28 pages; at least 6 are proven necessary".
   * Where nothing is open, this is the {@link #answer}, but for a schedule it speaks of crews.
   */
  public static String finding(Diagram diagram) {
    if (Jobs.of(diagram).isPresent()) {
      return PlanReport.finding(diagram);
    }
    String pages = Words.count(diagram.layout().pageCount(), "page");
    LayoutResult result = diagram.result().orElse(null);
    if (!isRange(diagram)) {
      return result == null ? pages : result.summary();
    }
    // The summary ends with the orders for which the bound holds.
    String scope = result.summary().replaceFirst("^.*? pages?", "");
    return TEXTS.get("finding", pages, result.lowerBound(), scope);
  }

  /** Tells whether the pages are the paper's: priority queues without a capacity. */
  static boolean isPlain(PqLayout layout) {
    return layout.rule() == PageRule.PRIORITY && layout.capacity().isEmpty();
  }

  private static boolean isRange(Diagram diagram) {
    return diagram.layout().leftOutCount() == 0
        && diagram.result().filter(result -> !result.isOptimal()).isPresent();
  }

  /** Returns the answer as scripts read it, such as "between 6 and 28 pages". */
  public String answer() {
    return diagram
        .result()
        .map(LayoutResult::summary)
        .orElse(Words.count(layout.pageCount(), "page"));
  }

  /** Returns the answer as a sentence on the whole graph, or on what a filter left of it. */
  public String headline(boolean wholeGraph) {
    String kind = plan == null ? "" : ".plan";
    String subject = TEXTS.get((wholeGraph ? "subject.whole" : "subject.filtered") + kind);
    if (layout.leftOutCount() > 0) {
      return TEXTS.get(wholeGraph ? "lead.kept" : "lead.kept.filtered" + kind, finding(diagram));
    }
    if (layout.pageCount() == 0) {
      boolean isEmpty = plan == null && layout.graph().nodeCount() == 0;
      return TEXTS.get(isEmpty ? "lead.noNodes" : "lead.noEdges" + kind, subject);
    }
    return TEXTS.get(isRange(diagram) ? "lead.range" + kind : "lead", subject, finding(diagram));
  }

  /** Returns "77 nodes, 254 edges", or for a schedule "14 jobs". */
  public String size() {
    int edges = layout.graph().edgeCount();
    return plan == null
        ? Words.count(layout.graph().nodeCount(), "node") + ", " + Words.count(edges, "edge")
        : Words.count(edges, "job");
  }

  /** Returns the numbers behind the answer. */
  public List<Figure> figures() {
    return Figure.of(diagram);
  }

  /** Returns the sentences of the short form, which follow the {@link #figures}. */
  public List<String> brief() {
    List<String> sentences = remarks();
    if (plan != null) {
      return plan.brief(sentences);
    }
    comparedRules().map(ComparedRules::lines).ifPresent(sentences::addAll);
    if (layout.pageCount() > 1) {
      sentences.add(new PageShares(layout).sentence());
      sentences.addAll(PageFacts.of(diagram).explanations());
      sentences.add(findings.busiestPlace(new QueuesInUse(layout)));
    }
    sentences.add(input());
    return sentences;
  }

  /** Writes all that follows the answer. Once cancelled, leaves out the parts that take time. */
  public void write(ReportView view, BooleanSupplier cancelled) {
    diagram.warnings().forEach(warning -> view.paragraph(TEXTS.get("warning"), warning));
    if (plan != null) {
      plan.write(view, remarks(), cancelled);
      return;
    }
    if (layout.pageCount() > 0) {
      view.paragraph(
          TEXTS.get("idea." + layout.rule(), words.first())
              + TEXTS.get("idea.capacity", layout.capacity().orElse(0)));
      advice().ifPresent(view::paragraph);
      view.diagram();
      comparedRules().ifPresent(compared -> compared.write(view));
      comparison(view);
      if (layout.pageCount() > 1) {
        shares(view);
      }
      if (!cancelled.getAsBoolean()) {
        pages(view);
      }
      if (layout.pageCount() > 1 && !cancelled.getAsBoolean()) {
        drivers(view);
      }
      view.section(TEXTS.get("evidence"));
      new LayoutEvidence(view, diagram).write();
    }
    view.section(TEXTS.get("input"));
    view.paragraph(input());
    diagram.notes().forEach(view::paragraph);
    if (layout.pageCount() > 0 && diagram.result().isPresent() && !cancelled.getAsBoolean()) {
      theory(view, diagram.result().get(), cancelled);
    }
  }

  /** The theory is that of priority queues without a capacity, and holds for nothing else. */
  private void theory(ReportView view, LayoutResult result, BooleanSupplier cancelled) {
    if (isPlain(layout)) {
      view.section(TEXTS.get("theory"));
      new TheoryEvidence(view, diagram, cancelled).write();
    } else if (result.isOrderFixed()) {
      int lower = Math.max(result.inversion().length, Peak.ofKept(layout).pages());
      TheoryEvidence.sharper(result, lower, result.pages()).ifPresent(view::paragraph);
    }
  }

  private List<String> remarks() {
    List<String> sentences = new ArrayList<>();
    advice().ifPresent(sentences::add);
    shuffles().ifPresent(sentences::add);
    return sentences;
  }

  private Optional<String> advice() {
    return diagram
        .result()
        .flatMap(
            result -> {
              boolean leftOut = layout.leftOutCount() > 0;
              boolean settled =
                  leftOut ? result.pageBudget().orElseThrow().isProvenBest() : result.isOptimal();
              String key = leftOut ? "advice.kept" : "advice.range";
              return settled
                  ? Optional.empty()
                  : Optional.of(TEXTS.get(key, setting.apply("--time"), words.page()));
            });
  }

  private Optional<String> shuffles() {
    return diagram
        .result()
        .filter(result -> result.shuffles().isPresent())
        .map(
            result ->
                layout.rule() == PageRule.PRIORITY
                    ? ShuffleComparison.of(
                        result, setting.apply("--shuffles"), plan == null ? "" : ".plan")
                    : TEXTS.get("shuffles.pointless" + (plan == null ? "" : ".plan")));
  }

  private Optional<ComparedRules> comparedRules() {
    return diagram
        .result()
        .filter(result -> !result.comparedRules().isEmpty())
        .map(result -> new ComparedRules(result, setting.apply("--compare-rules")));
  }

  private void comparison(ReportView view) {
    Optional<String> compared = shuffles();
    boolean isWorthAsking =
        layout.rule() == PageRule.PRIORITY
            && layout.capacity().orElse(0) != 1
            && layout.pageCount() > 1
            && layout.leftOutCount() == 0;
    if (compared.isPresent() || isWorthAsking) {
      view.section(TEXTS.get("shuffles"));
      view.paragraph(compared.orElse(TEXTS.get("shuffles.none", setting.apply("--shuffles"))));
    }
  }

  private void shares(ReportView view) {
    PageShares shares = new PageShares(layout);
    view.section(TEXTS.get("shares", words.page()));
    view.paragraph(
        shares.sentence()
            + " "
            + TEXTS.get("shares.hint", setting.apply("--max-pages"), words.page()));
    view.chart(shares);
  }

  private void pages(ReportView view) {
    view.section(TEXTS.get("pages", words.page()));
    PageFacts.of(diagram).write(view);
    if (layout.leftOutCount() > 0) {
      view.show(Evidence.LEFT_OUT);
    }
  }

  private void drivers(ReportView view) {
    QueuesInUse queues = new QueuesInUse(layout);
    view.section(TEXTS.get("drivers"));
    view.paragraph(findings.busiestPlace(queues));
    view.chart(new QueueChart(layout, queues));
    if (layout.largestInversion().length > 1) {
      view.paragraph(findings.inversionNodes());
    }
  }

  private String input() {
    String key = layout.rule() == PageRule.PRIORITY ? "input.weighted" : "input.ignored";
    return diagram.weightName().isEmpty() || !words.showsWeights()
        ? TEXTS.get("input.unnamed", size())
        : TEXTS.get(key, size(), Words.quote(diagram.weightName()), words.first());
  }

  /** Returns a table's headings. */
  static List<String> columns(String... keys) {
    return Arrays.stream(keys).map(key -> TEXTS.get("column." + key)).collect(Collectors.toList());
  }
}
