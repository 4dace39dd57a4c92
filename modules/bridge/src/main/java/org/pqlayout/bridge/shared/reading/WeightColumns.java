package org.pqlayout.bridge.shared.reading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Locks;
import org.pqlayout.bridge.internal.reading.Cells;
import org.pqlayout.bridge.internal.reading.Words;
import org.pqlayout.weights.shared.values.CellText;
import org.pqlayout.weights.shared.values.ParsedColumn;
import org.pqlayout.weights.shared.values.WeightNames;

/** Decides which edge column gives the weights. */
public final class WeightColumns {
  /** An optional edge column with each edge's row in its file, which messages then name. */
  public static final String SOURCE_ROW = "pq_source_row";

  static final String GEPHI_WEIGHT = "weight";

  private static final Set<String> OURS =
      Set.of(ResultColumns.PAGE, ResultColumns.INVERSION, SOURCE_ROW);
  private static final int SAMPLED_CELLS = 20;

  private WeightColumns() {}

  /** Returns the edge columns that seem to hold numbers, dates or times, Gephi's Weight first. */
  public static List<Column> candidates(GraphModel model) {
    return Locks.reading(
        model,
        () -> {
          Edge[] edges = model.getGraph().getEdges().toArray();
          return model.getEdgeTable().toList().stream()
              .filter(column -> isCandidate(column, edges))
              .sorted(Comparator.comparing(column -> !isGephiWeight(column)))
              .collect(Collectors.toList());
        });
  }

  /** Returns the columns whose type allows weights. It reads no cell, so a combo box may ask. */
  public static List<Column> selectable(GraphModel model) {
    return model.getEdgeTable().toList().stream()
        .filter(column -> isAllowed(column) && !column.isReadOnly())
        .filter(column -> column.getTypeClass() != Boolean.class)
        .sorted(Comparator.comparing(column -> !isGephiWeight(column)))
        .collect(Collectors.toList());
  }

  /** Returns the named column, or the automatic one. The caller holds a lock. */
  public static Column choose(GraphModel model, LayoutSettings settings) {
    if (settings.weightColumn().isPresent()) {
      return named(model, settings.weightColumn().get());
    }
    Column weight = named(model, GEPHI_WEIGHT, model.getEdgeTable().getColumn(GEPHI_WEIGHT));
    if (!isAllOnes(model, weight)) {
      return weight;
    }
    return candidates(model).stream()
        .filter(column -> column != weight && WeightNames.isObvious(column.getTitle()))
        .min(Comparator.comparingInt(column -> WeightNames.rank(column.getTitle())))
        .orElse(weight);
  }

  public static boolean isGephiWeight(Column column) {
    return GEPHI_WEIGHT.equals(column.getId());
  }

  private static Column named(GraphModel model, String name) {
    return named(model, name, Cells.find(model.getEdgeTable(), name).orElse(null));
  }

  private static Column named(GraphModel model, String name, Column column) {
    if (column != null && isAllowed(column)) {
      return column;
    }
    String cause =
        column == null
            ? "The edges have no column " + CellText.quote(name)
            : "The column " + Words.column(column) + " cannot give weights";
    List<Column> candidates = candidates(model);
    String cure =
        candidates.isEmpty()
            ? "add a column of numbers, dates or times"
            : "choose the weight column from " + Words.columns(candidates);
    throw new BadInputException(cause + "; " + cure + ".", Setting.WEIGHT_COLUMN);
  }

  private static boolean isAllowed(Column column) {
    return Cells.holdsSingleValues(column) && !OURS.contains(column.getId());
  }

  /** Looks at hidden edges too, so that a filter cannot change which column is used. */
  private static boolean isAllOnes(GraphModel model, Column weight) {
    Double one = 1.0;
    return Arrays.stream(model.getGraph().getEdges().toArray())
        .map(edge -> edge.getAttribute(weight))
        .allMatch(cell -> cell == null || one.equals(cell));
  }

  private static boolean isCandidate(Column column, Edge[] edges) {
    if (isGephiWeight(column)) {
      return true;
    }
    if (!isAllowed(column) || column.isReadOnly()) {
      return false;
    }
    List<String> sample =
        Arrays.stream(edges)
            .map(edge -> Cells.value(edge, column, Interval.INFINITY_INTERVAL))
            .filter(Objects::nonNull)
            .map(Object::toString)
            .filter(cell -> !CellText.isEmpty(cell))
            .limit(SAMPLED_CELLS)
            .collect(Collectors.toList());
    // A majority is enough: a column with a typo should be refused by name, not overlooked.
    return 2 * sample.stream().filter(ParsedColumn::looksLikeValue).count() > sample.size();
  }
}
