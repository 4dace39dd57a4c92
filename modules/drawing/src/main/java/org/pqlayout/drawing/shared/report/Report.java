package org.pqlayout.drawing.shared.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.core.shared.Bundle;
import org.pqlayout.core.shared.Words;
import org.pqlayout.drawing.Diagram;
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

  /**
   * Reports on a diagram.
   *
   * @param setting turns a flag such as "--time" into the name by which the reader knows it
   */
  public Report(Diagram diagram, UnaryOperator<String> setting) {
    this.diagram = diagram;
    this.setting = setting;
    layout = diagram.layout();
    findings = new Findings(diagram);
  }

  /**
   * Returns what was found, and then what is proven: "28 pages; at least 6 are proven necessary".
   * Where nothing is open, this is the {@link #answer}.
   */
  public static String finding(Diagram diagram) {
    String pages = Words.count(diagram.layout().pageCount(), "page");
    LayoutResult result = diagram.result().orElse(null);
    if (!isRange(diagram)) {
      return result == null ? pages : result.summary();
    }
    // The summary ends with the orders for which the bound holds.
    String scope = result.summary().replaceFirst("^.*? pages?", "");
    return TEXTS.get("finding", pages, result.lowerBound(), scope);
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
    String subject = TEXTS.get(wholeGraph ? "subject.whole" : "subject.filtered");
    if (layout.leftOutCount() > 0) {
      return TEXTS.get(wholeGraph ? "lead.kept" : "lead.kept.filtered", answer());
    }
    if (layout.pageCount() == 0) {
      return TEXTS.get(layout.graph().nodeCount() == 0 ? "lead.noNodes" : "lead.noEdges", subject);
    }
    return TEXTS.get(isRange(diagram) ? "lead.range" : "lead", subject, finding(diagram));
  }

  /** Returns "77 nodes, 254 edges". */
  public String size() {
    return Words.count(layout.graph().nodeCount(), "node")
        + ", "
        + Words.count(layout.graph().edgeCount(), "edge");
  }

  /** Returns the numbers behind the answer. */
  public List<Figure> figures() {
    return Figure.of(diagram);
  }

  /** Returns the sentences of the short form, which follow the {@link #figures}. */
  public List<String> brief() {
    List<String> sentences = new ArrayList<>();
    advice().ifPresent(sentences::add);
    shuffles().ifPresent(sentences::add);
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
    if (layout.pageCount() > 0) {
      view.paragraph(TEXTS.get("idea", firstOut()));
      advice().ifPresent(view::paragraph);
      view.diagram();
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
      view.section(TEXTS.get("theory"));
      new TheoryEvidence(view, diagram, cancelled).write();
    }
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
                  : Optional.of(TEXTS.get(key, setting.apply("--time")));
            });
  }

  private Optional<String> shuffles() {
    return diagram
        .result()
        .filter(result -> result.shuffles().isPresent())
        .map(result -> ShuffleComparison.of(result, setting.apply("--shuffles")));
  }

  private void comparison(ReportView view) {
    Optional<String> compared = shuffles();
    if (compared.isPresent() || layout.pageCount() > 1 && layout.leftOutCount() == 0) {
      view.section(TEXTS.get("shuffles"));
      view.paragraph(compared.orElse(TEXTS.get("shuffles.none", setting.apply("--shuffles"))));
    }
  }

  private void shares(ReportView view) {
    PageShares shares = new PageShares(layout);
    view.section(TEXTS.get("shares"));
    view.paragraph(
        shares.sentence() + " " + TEXTS.get("shares.hint", setting.apply("--max-pages")));
    view.chart(shares);
  }

  private void pages(ReportView view) {
    view.section(TEXTS.get("pages"));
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
    return diagram.weightName().isEmpty()
        ? TEXTS.get("input.unnamed", size())
        : TEXTS.get("input.weighted", size(), Words.quote(diagram.weightName()), firstOut());
  }

  private String firstOut() {
    String kind = diagram.hasNumericWeights() ? "amount" : "date";
    return TEXTS.get("first." + kind + (diagram.isHeaviestFirst() ? ".high" : ".low"));
  }

  /** Returns a table's headings. */
  static List<String> columns(String... keys) {
    return Arrays.stream(keys).map(key -> TEXTS.get("column." + key)).collect(Collectors.toList());
  }
}
