package org.pqlayout.bridge.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.TimeFormat;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.EmptyWeights;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.UnreadableValueException;
import org.pqlayout.weights.shared.values.ValueKind;

/** The one place that reads weights from Gephi's edges. The caller holds a lock. */
final class EdgeWeights {
  /** Up to here, every whole number is a double. */
  private static final double LARGEST_EXACT = 0x1p53;

  private final Coverage coverage;
  private final Column column;
  private final Interval interval;
  private final Remarks remarks;
  private final double[] values;
  private final BitSet empty = new BitSet();
  private ValueKind kind = ValueKind.NUMBER;

  private EdgeWeights(Coverage coverage, Column column, Remarks remarks) {
    this.coverage = coverage;
    this.column = column;
    this.interval = coverage.model.getVisibleView().getTimeInterval();
    this.remarks = remarks;
    this.values = new double[coverage.edges.length];
  }

  static EdgeWeights read(
      Coverage coverage, Column column, LayoutSettings settings, Remarks remarks) {
    EdgeWeights weights = new EdgeWeights(coverage, column, remarks);
    if (column.isNumber()) {
      weights.readNumbers();
    } else {
      weights.readText(settings);
    }
    weights.requireFinite();
    if (column.isDynamic()) {
      weights.noteInterval();
    }
    if (!weights.empty.isEmpty()) {
      weights.settleEmptyCells(settings);
    }
    return weights;
  }

  ValueKind kind() {
    return kind;
  }

  /** Takes an index into the coverage's edges. */
  double value(int index) {
    return values[index];
  }

  boolean isLeftOut(int index) {
    return empty.get(index);
  }

  private void readNumbers() {
    boolean rounded = false;
    for (int i = 0; i < values.length; i++) {
      Object cell = Cells.value(coverage.edges[i], column, interval);
      if (cell == null) {
        empty.set(i);
      } else {
        values[i] = Cells.number(cell);
        rounded |=
            Math.abs(values[i]) > LARGEST_EXACT
                && !(cell instanceof Double || cell instanceof Float);
      }
    }
    if (rounded) {
      remarks.warnings.add(
          "Some weights in "
              + Words.column(column)
              + " have more than 15 digits; those that differ only after that may count as equal.");
    }
  }

  private void readText(LayoutSettings settings) {
    ParsedColumn parsed;
    try {
      List<String> cells = Cells.texts(coverage.edges, column, interval);
      parsed = ParsedColumn.parse(cells, settings.decimalMark(), settings.dateOrder());
    } catch (UnreadableValueException e) {
      throw new BadInputException(
          "In the weight column "
              + Words.column(column)
              + ", at "
              + Words.edge(coverage.edges[e.index()])
              + ": "
              + e.getMessage(),
          e.setting().orElse(Setting.WEIGHT_COLUMN));
    }
    for (int i = 0; i < values.length; i++) {
      empty.set(i, parsed.isEmpty(i));
      values[i] = parsed.isEmpty(i) ? 0 : parsed.value(i);
    }
    kind = parsed.kind();
    parsed.doubt().ifPresent(remarks.warnings::add);
    if (kind != ValueKind.NUMBER) {
      remarks.notes.add(
          "The weights are "
              + (kind == ValueKind.DATE ? "dates" : "times")
              + ": the earlier, the lighter.");
    }
  }

  private void requireFinite() {
    List<Edge> faulty = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        faulty.add(coverage.edges[i]);
      }
    }
    if (!faulty.isEmpty()) {
      throw new BadInputException(
          Words.count(faulty.size(), "edge has", "edges have")
              + " a NaN or infinite weight in "
              + Words.column(column)
              + ": "
              + Words.some(faulty, Words::edge)
              + ". Give each a finite weight.");
    }
  }

  private void settleEmptyCells(LayoutSettings settings) {
    List<Edge> edges = empty.stream().mapToObj(i -> coverage.edges[i]).collect(Collectors.toList());
    String finding =
        Words.count(edges.size(), "edge has", "edges have")
            + " no value in "
            + Words.column(column)
            + (column.isDynamic() ? " " + intervalInWords() : "")
            + ": "
            + Words.some(edges, Words::edge)
            + ". ";
    if (settings.emptyWeights() == EmptyWeights.REFUSE) {
      throw new BadInputException(
          finding + "Fill in the weights, give a default weight, or leave such edges out.",
          Setting.EMPTY_WEIGHTS);
    }
    if (settings.emptyWeights() == EmptyWeights.LEAVE_OUT) {
      remarks.warnings.add(finding + "Such edges were left out and have no page.");
      return;
    }
    empty.stream().forEach(i -> values[i] = settings.defaultWeight());
    empty.clear();
    remarks.warnings.add(
        finding
            + "Such edges were given the weight "
            + kind.format(settings.defaultWeight())
            + ".");
  }

  private void noteInterval() {
    String estimator =
        column.getEstimator() == null
            ? "first"
            : column.getEstimator().name().toLowerCase(Locale.ROOT);
    remarks.notes.add(
        "The weights change over time; each is the "
            + estimator
            + " value "
            + intervalInWords()
            + ".");
  }

  private String intervalInWords() {
    double[] ends = {interval.getLow(), interval.getHigh()};
    if (Arrays.stream(ends).allMatch(Double::isInfinite)) {
      return "over all time";
    }
    return "from " + moment(ends[0]) + " to " + moment(ends[1]);
  }

  private String moment(double time) {
    return coverage.model.getTimeFormat() == TimeFormat.DOUBLE
        ? ValueKind.NUMBER.format(time)
        : ValueKind.DATE.format(time / 1000);
  }
}
