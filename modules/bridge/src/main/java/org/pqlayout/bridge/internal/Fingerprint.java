package org.pqlayout.bridge.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.pqlayout.core.shared.Words;

/**
 * A digest of all that a result depends on: the elements, their weights, the order and the groups.
 *
 * <p>Each part is a sum of one mixed hash per element, so it takes one pass and does not depend on
 * the order of the elements. Projects store it, so the hashes must never change. They use only hash
 * codes that Java specifies. The caller holds a lock.
 */
public final class Fingerprint {
  public static final String STRUCTURE_CHANGED =
      "A node or an edge has been added or deleted since the layout was made.";

  /** Stands for the weight column of a graph that has none. */
  public static final String NO_COLUMN = "";

  private static final String WEIGHT = "weightColumnId";
  private static final String ORDER = "orderColumnId";
  private static final String GROUP = "groupColumnId";
  private static final List<String> KEYS =
      List.of(
          WEIGHT,
          "size",
          "interval",
          "structure",
          "weights",
          ORDER,
          "orderKeys",
          GROUP,
          "groupKeys");

  /** The parts about an order or a group column are missing where there is none. */
  private final Map<String, String> parts = new LinkedHashMap<>();

  public Fingerprint(Fields fields) {
    KEYS.subList(0, KEYS.indexOf(ORDER)).forEach(fields::get);
    KEYS.forEach(key -> fields.find(key).ifPresent(value -> parts.put(key, value)));
  }

  /** The ids of the order column and the group column may be null. */
  public static Fingerprint take(
      Coverage coverage, String weightId, String orderId, String groupId) {
    Column weightColumn = coverage.model.getEdgeTable().getColumn(weightId);
    Interval interval = coverage.model.getVisibleView().getTimeInterval();
    long structure = 0;
    long weights = 0;
    for (Node node : coverage.nodes) {
      structure += mix(key(node), 0);
    }
    for (Edge edge : coverage.edges) {
      long key = key(edge);
      structure += mix(mix(key, key(edge.getSource())), key(edge.getTarget()));
      if (weightColumn != null) {
        weights += mix(key, hash(DigestedCells.value(edge, weightColumn, interval)));
      }
    }
    Fields fields =
        new Fields()
            .put(WEIGHT, weightId)
            .put("size", size(coverage.model))
            .put(
                "interval",
                Double.doubleToLongBits(interval.getLow())
                    + " "
                    + Double.doubleToLongBits(interval.getHigh()))
            .put("structure", structure)
            .put("weights", weights);
    Table nodeTable = coverage.model.getNodeTable();
    if (orderId != null) {
      fields
          .put(ORDER, orderId)
          .put("orderKeys", ofCells(coverage.nodes, nodeTable.getColumn(orderId), interval));
    }
    if (groupId != null) {
      fields
          .put(GROUP, groupId)
          .put("groupKeys", ofCells(coverage.nodes, nodeTable.getColumn(groupId), interval));
    }
    return new Fingerprint(fields);
  }

  /** Returns the digest of one column over these elements. */
  public static long ofCells(Element[] elements, Column column, Interval interval) {
    long sum = 0;
    for (Element element : elements) {
      sum += ofCell(element, DigestedCells.value(element, column, interval));
    }
    return sum;
  }

  /** Returns one element's share of its column's digest. An empty cell has none. */
  public static long ofCell(Element element, Object value) {
    return value == null ? 0 : mix(key(element), hash(value));
  }

  public Fields toFields() {
    Fields fields = new Fields();
    parts.forEach(fields::put);
    return fields;
  }

  /** Returns the columns that were digested, with null for one that is gone. */
  public List<Column> columns(GraphModel model) {
    return Arrays.asList(column(model, WEIGHT), column(model, ORDER), column(model, GROUP));
  }

  public String weightColumnId() {
    return parts.get(WEIGHT);
  }

  public boolean hasSameWeightsAs(Fingerprint other) {
    return !differs(other, "weights");
  }

  public Fingerprint ofWeightsAlone() {
    Fingerprint plain = new Fingerprint(toFields());
    plain.parts.keySet().removeAll(List.of(ORDER, GROUP));
    return plain;
  }

  /** Says in a sentence how these elements now differ from those that were digested. */
  public Optional<String> findChange(Coverage coverage) {
    return findChange(coverage, true);
  }

  /** Does the same, but overlooks other weights unless they count. */
  public Optional<String> findChange(Coverage coverage, boolean weightsCount) {
    for (String key : List.of(WEIGHT, ORDER, GROUP)) {
      if (!parts.getOrDefault(key, NO_COLUMN).equals(NO_COLUMN)
          && column(coverage.model, key) == null) {
        return Optional.of(
            "The column "
                + Words.quote(parts.get(key))
                + " has been deleted since the layout was made.");
      }
    }
    Fingerprint now = take(coverage, parts.get(WEIGHT), parts.get(ORDER), parts.get(GROUP));
    if (differs(now, "size") || differs(now, "structure")) {
      return Optional.of(STRUCTURE_CHANGED);
    }
    return change(now, "weights", column(coverage.model, WEIGHT), "A weight in ")
        .filter(change -> weightsCount)
        .or(
            () ->
                change(
                    now,
                    "orderKeys",
                    column(coverage.model, ORDER),
                    "A value in the order column "))
        .or(
            () ->
                change(
                    now,
                    "groupKeys",
                    column(coverage.model, GROUP),
                    "A value in the group column "));
  }

  private Optional<String> change(Fingerprint now, String key, Column column, String subject) {
    if (column == null || !differs(now, key)) {
      return Optional.empty();
    }
    return Optional.of(
        column.isDynamic() && differs(now, "interval")
            ? "The timeline's interval has moved since the layout was made."
            : subject + Words.quote(column.getTitle()) + " has changed since the layout was made.");
  }

  private boolean differs(Fingerprint other, String key) {
    return !Objects.equals(parts.get(key), other.parts.get(key));
  }

  private Column column(GraphModel model, String key) {
    Table table = key.equals(WEIGHT) ? model.getEdgeTable() : model.getNodeTable();
    return parts.containsKey(key) ? table.getColumn(parts.get(key)) : null;
  }

  /** Tells whether the graph has fewer nodes or edges than it had, and more of neither. */
  public boolean coversMoreThan(GraphModel model) {
    Matcher counts = Pattern.compile("(\\d{1,10}) (\\d{1,10})").matcher(parts.get("size"));
    return counts.matches()
        && !hasSizeOf(model)
        && model.getGraph().getNodeCount() <= Long.parseLong(counts.group(1))
        && model.getGraph().getEdgeCount() <= Long.parseLong(counts.group(2));
  }

  public boolean hasSizeOf(GraphModel model) {
    return parts.get("size").equals(size(model));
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
