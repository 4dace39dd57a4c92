package org.pqlayout.bridge.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.reading.Cells;
import org.pqlayout.bridge.internal.reading.Words;
import org.pqlayout.weights.shared.settings.Fields;
import org.pqlayout.weights.shared.values.CellText;

/**
 * A digest of all that a result depends on: the elements, their weights and the order column.
 *
 * <p>Each part is a sum of one mixed hash per element, so it takes one pass and does not depend on
 * the order of the elements. Projects store it, so the hashes must never change. They use only hash
 * codes that Java specifies. The caller holds a lock.
 */
public final class Fingerprint {
  public static final String STRUCTURE_CHANGED =
      "A node or an edge has been added or deleted since the layout was made.";

  final String weightColumnId;

  /** Null unless the order follows a column of the user's. */
  final String orderColumnId;

  private final String size;
  private final String interval;
  private final long structure;
  private final long weights;
  private final long orderKeys;

  public Fingerprint(Fields fields) {
    weightColumnId = fields.get("weightColumnId");
    orderColumnId = fields.find("orderColumnId").orElse(null);
    size = fields.get("size");
    interval = fields.get("interval");
    structure = Long.parseLong(fields.get("structure"));
    weights = Long.parseLong(fields.get("weights"));
    orderKeys = orderColumnId == null ? 0 : Long.parseLong(fields.get("orderKeys"));
  }

  public static Fingerprint take(Coverage coverage, Column weightColumn, Column orderColumn) {
    Interval interval = coverage.model.getVisibleView().getTimeInterval();
    long structure = 0;
    long weights = 0;
    for (Node node : coverage.nodes) {
      structure += mix(key(node), 0);
    }
    for (Edge edge : coverage.edges) {
      long key = key(edge);
      structure += mix(mix(key, key(edge.getSource())), key(edge.getTarget()));
      weights += mix(key, hash(Cells.value(edge, weightColumn, interval)));
    }
    Fields fields =
        new Fields()
            .put("weightColumnId", weightColumn.getId())
            .put("size", size(coverage.model))
            .put(
                "interval",
                Double.doubleToLongBits(interval.getLow())
                    + " "
                    + Double.doubleToLongBits(interval.getHigh()))
            .put("structure", structure)
            .put("weights", weights);
    if (orderColumn != null && !ResultColumns.ORDER.equals(orderColumn.getId())) {
      fields
          .put("orderColumnId", orderColumn.getId())
          .put("orderKeys", ofCells(coverage.nodes, orderColumn, interval));
    }
    return new Fingerprint(fields);
  }

  /** Returns the digest of one column over these elements. */
  public static long ofCells(Element[] elements, Column column, Interval interval) {
    long sum = 0;
    for (Element element : elements) {
      sum += ofCell(element, Cells.value(element, column, interval));
    }
    return sum;
  }

  /** Returns one element's share of its column's digest. An empty cell has none. */
  public static long ofCell(Element element, Object value) {
    return value == null ? 0 : mix(key(element), hash(value));
  }

  public Fields toFields() {
    return withoutOrderFields().put("orderColumnId", orderColumnId).put("orderKeys", orderKeys);
  }

  /** Returns the columns that were digested, with null for one that is gone. */
  public List<Column> columns(GraphModel model) {
    return Arrays.asList(
        weightColumn(model),
        orderColumnId == null ? null : model.getNodeTable().getColumn(orderColumnId));
  }

  public Column weightColumn(GraphModel model) {
    return model.getEdgeTable().getColumn(weightColumnId);
  }

  public Fingerprint withoutOrderColumn() {
    return new Fingerprint(withoutOrderFields());
  }

  /** Says in a sentence how these elements now differ from those that were digested. */
  public Optional<String> findChange(Coverage coverage) {
    GraphModel model = coverage.model;
    Column weightColumn = model.getEdgeTable().getColumn(weightColumnId);
    Column orderColumn =
        orderColumnId == null ? null : model.getNodeTable().getColumn(orderColumnId);
    if (weightColumn == null || orderColumn == null && orderColumnId != null) {
      return Optional.of(
          "The column "
              + CellText.quote(weightColumn == null ? weightColumnId : orderColumnId)
              + " has been deleted since the layout was made.");
    }
    Fingerprint now = take(coverage, weightColumn, orderColumn);
    if (!now.size.equals(size) || now.structure != structure) {
      return Optional.of(STRUCTURE_CHANGED);
    }
    if (now.weights == weights && now.orderKeys == orderKeys) {
      return Optional.empty();
    }
    Column changed = now.weights == weights ? orderColumn : weightColumn;
    if (changed.isDynamic() && !now.interval.equals(interval)) {
      return Optional.of("The timeline's interval has moved since the layout was made.");
    }
    return Optional.of(
        (changed == weightColumn ? "A weight in " : "A value in the order column ")
            + Words.column(changed)
            + " has changed since the layout was made.");
  }

  public boolean hasSizeOf(GraphModel model) {
    return size.equals(size(model));
  }

  private Fields withoutOrderFields() {
    return new Fields()
        .put("weightColumnId", weightColumnId)
        .put("size", size)
        .put("interval", interval)
        .put("structure", structure)
        .put("weights", weights);
  }

  private static String size(GraphModel model) {
    return model.getGraph().getNodeCount() + " " + model.getGraph().getEdgeCount();
  }

  private static long key(Element element) {
    return element.getId().hashCode();
  }

  private static long hash(Object value) {
    if (value == null) {
      return Long.MIN_VALUE + 1;
    }
    if (value instanceof Number) {
      return Double.doubleToLongBits(((Number) value).doubleValue() + 0.0);
    }
    return value instanceof Boolean ? value.hashCode() : value.toString().hashCode();
  }

  /** The finaliser of SplitMix64, over both arguments. */
  private static long mix(long first, long second) {
    long bits = (first + 1) * 0x9E3779B97F4A7C15L + second;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }
}
