package org.pqlayout.drawing.shared.report;

import static org.pqlayout.drawing.shared.report.Report.TEXTS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.bounds.Bound;
import org.pqlayout.core.bounds.BoundsTable;
import org.pqlayout.core.bounds.LowerBound;
import org.pqlayout.core.bounds.PqNumber;
import org.pqlayout.core.bounds.Quantity;
import org.pqlayout.core.onepage.MinorWitness;
import org.pqlayout.core.onepage.Recognition;
import org.pqlayout.drawing.Diagram;

/** The part of the report on the graph itself: whether one page is enough, and all bounds. */
final class TheoryEvidence {
  private static final int MOST_ROWS = 30;

  private final ReportView view;
  private final Diagram diagram;
  private final LayoutResult result;
  private final BooleanSupplier cancelled;
  private final WeightedGraph graph;
  private final Names names;

  TheoryEvidence(ReportView view, Diagram diagram, BooleanSupplier cancelled) {
    this.view = view;
    this.diagram = diagram;
    result = diagram.result().orElseThrow();
    this.cancelled = cancelled;
    graph = result.layout().graph();
    names = new Names(diagram);
  }

  void write() {
    view.paragraph(TEXTS.get("theory.source"));
    view.heading(TEXTS.get("onePage"));
    if (result.isOrderFixed()) {
      OnePageEvidence.writeForFixedOrder(view, result);
    }
    if (diagram.isInTimeOrder()) {
      // All that follows would move the dates.
      explainIfSharper(result.inversion().length, result.pages());
      return;
    }
    OnePageEvidence onePage = new OnePageEvidence(diagram, cancelled);
    if (result.scope() == LayoutResult.Scope.ALL_ORDERS) {
      onePage.writeForAnyOrder(view, TEXTS.get("onePage.these"));
    } else {
      if (!result.isOrderFixed()) {
        onePage.writeForAllowedOrders(view);
      }
      view.heading(TEXTS.get("freed"));
      view.paragraph(TEXTS.get("freed.text"));
      onePage.writeForAnyOrder(view, TEXTS.get("onePage.freed"));
    }
    int lower = onePage.bounds().lower(Quantity.GIVEN_WEIGHTS);
    explainIfSharper(
        result.isOrderFixed() ? Math.max(lower, result.inversion().length) : lower,
        result.scope() == LayoutResult.Scope.ALL_ORDERS
            ? onePage.bounds().upper(Quantity.GIVEN_WEIGHTS)
            : result.pages());
    allWeights();
    if (!cancelled.getAsBoolean()) {
      bounds(onePage.bounds(), Quantity.GIVEN_WEIGHTS);
      bounds(onePage.bounds(), Quantity.ALL_WEIGHTS);
      hardWeights(onePage.number());
      if (!onePage.number().isDecided()) {
        view.paragraph(TEXTS.get("worst.open"));
      }
    }
  }

  /** Every other lower bound has shown or named its weights already. */
  private void hardWeights(PqNumber number) {
    if (!number.hasFoundHardWeights()) {
      return;
    }
    view.paragraph(TEXTS.get("worst.weights", number.atLeast()));
    double[] weights = number.hardWeights();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Report.columns("edge", "hardWeight"));
    for (int edge = 0; edge < weights.length; edge++) {
      if (!graph.isLoop(edge)) {
        rows.add(List.of(names.edge(edge), TEXTS.get("count", (long) weights[edge])));
      }
    }
    view.table(rows);
  }

  private void explainIfSharper(int foundLower, int upper) {
    sharper(result, foundLower, upper).ifPresent(view::paragraph);
  }

  /** A search that was cut short may have missed what the report finds at once. */
  static Optional<String> sharper(LayoutResult result, int foundLower, int upper) {
    int lower = Math.max(foundLower, result.lowerBound());
    boolean isSharper = lower > result.lowerBound() || upper < result.pages();
    return isSharper && result.layout().leftOutCount() == 0
        ? Optional.of(TEXTS.get("theory.sharper", lower, upper))
        : Optional.empty();
  }

  private void allWeights() {
    Recognition recognition = Recognition.of(graph);
    // A yes speaks of the simple graph, and parallel edges may raise pqn(G) all the same.
    boolean isAboutSimpleGraph = recognition.isOnePage() && graph.parallelEdgeCount() > 0;
    view.paragraph(
        TEXTS.get(isAboutSimpleGraph ? "onePage.all.simple" : "onePage.all"),
        sentence(recognition.summary()));
    recognition.witness().ifPresentOrElse(this::minor, () -> families(recognition));
  }

  private void families(Recognition recognition) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Report.columns("family", "components"));
    recognition
        .familyCounts()
        .forEach(
            (family, count) -> rows.add(List.of(family.description(), TEXTS.get("count", count))));
    view.table(rows);
  }

  private void minor(MinorWitness witness) {
    WeightedGraph minor = witness.minor().graph();
    view.paragraph(TEXTS.get("minor.sets", witness.minor().name()));
    view.show(ReportView.Evidence.MINOR);
    List<List<String>> sets = new ArrayList<>();
    sets.add(
        List.of(
            TEXTS.get("column.minorNode", witness.minor().name()), TEXTS.get("column.branchSet")));
    for (int v = 0; v < minor.nodeCount(); v++) {
      sets.add(List.of(minor.id(v), names.nodes(witness.branchSet(v))));
    }
    view.table(sets);

    // The weighting is for queues that release the lightest edge first, whatever the settings.
    view.paragraph(TEXTS.get("minor.weights"));
    int[] edges = witness.edges();
    double[] weights = witness.weights();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Report.columns("edge", "role", "weight"));
    for (int i = 0; i < Math.min(edges.length, MOST_ROWS); i++) {
      String role =
          i < minor.edgeCount()
              ? TEXTS.get("edge.undirected", minor.id(minor.source(i)), minor.id(minor.target(i)))
              : TEXTS.get("minor.inside");
      String weight = BigDecimal.valueOf(weights[edges[i]]).stripTrailingZeros().toPlainString();
      rows.add(List.of(names.edge(edges[i]), role, weight));
    }
    view.table(rows);
    if (edges.length > MOST_ROWS) {
      view.paragraph(TEXTS.get("minor.more", edges.length - MOST_ROWS));
    }
  }

  private void bounds(BoundsTable table, Quantity quantity) {
    view.heading(TEXTS.get("bounds." + quantity.name()));
    view.paragraph(sentence(table.summary(quantity)), TEXTS.get("bounds.text." + quantity.name()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(Report.columns("bound", "pages", "reason"));
    for (Bound bound : table.rows(quantity)) {
      String pages = TEXTS.get(bound.isUpper() ? "atMost" : "atLeast", bound.pages());
      int[] nodes = bound instanceof LowerBound ? ((LowerBound) bound).nodes() : new int[0];
      // Any one edge will do, and the witness of the given weights has a section of its own.
      String reason =
          nodes.length > 2 && quantity == Quantity.ALL_WEIGHTS
              ? TEXTS.get("bounds.nodes", bound.reason(), names.nodes(nodes))
              : bound.reason();
      rows.add(List.of(bound.name(), pages, reason));
    }
    view.table(rows);
  }

  /** Turns the library's "no: it has a minor" into a sentence. */
  static String sentence(String summary) {
    String text =
        summary.startsWith("pqn")
            ? summary
            : Character.toUpperCase(summary.charAt(0)) + summary.substring(1);
    return text.endsWith(".") ? text : text + ".";
  }
}
