package org.pqlayout.formats.shared.layoutfile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.values.Cells;

/** Checks that a layout file holds exactly a network's edges, each as often and as heavy. */
final class GraphMatch {
  /** An edge without its direction, and with the input's sign on its weight. */
  private static final class Key {
    private final String one;
    private final String other;
    private final double weight;

    Key(String source, String target, double weight) {
      boolean isSorted = source.compareTo(target) <= 0;
      one = isSorted ? source : target;
      other = isSorted ? target : source;
      // Adding 0.0 turns -0.0 into 0.0, which has another hash code.
      this.weight = weight + 0.0;
    }

    @Override
    public boolean equals(Object object) {
      if (!(object instanceof Key)) {
        return false;
      }
      Key key = (Key) object;
      return one.equals(key.one) && other.equals(key.other) && weight == key.weight;
    }

    @Override
    public int hashCode() {
      return Objects.hash(one, other, weight);
    }

    @Override
    public String toString() {
      return Words.quote(one) + " - " + Words.quote(other) + " of weight " + Cells.text(weight);
    }
  }

  private GraphMatch() {}

  static void check(Claims claims, Network network) throws Claims.FalseClaim {
    if (network.isHeaviestFirst() && !claims.heaviestFirst && claims.rule == PageRule.PRIORITY) {
      throw new Claims.FalseClaim("The layout serves the lightest edge first, not the heaviest.");
    }
    WeightedGraph graph = network.graph();
    Map<Key, Integer> surplus = new LinkedHashMap<>();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      Key key =
          new Key(graph.id(graph.source(edge)), graph.id(graph.target(edge)), network.weight(edge));
      surplus.merge(key, -1, Integer::sum);
    }
    for (List<Claims.Edge> edges : List.of(claims.edges, claims.leftOut)) {
      for (Claims.Edge edge : edges) {
        double weight = claims.heaviestFirst ? -edge.weight : edge.weight;
        surplus.merge(new Key(edge.source, edge.target, weight), 1, Integer::sum);
      }
    }
    surplus.values().removeIf(count -> count == 0);
    if (!surplus.isEmpty()) {
      StringJoiner faults = new StringJoiner(", and ", "The layout file ", ".");
      describe(surplus, -1, "lacks", " of " + network.name(), faults);
      describe(surplus, 1, "has", " not in " + network.name(), faults);
      throw new Claims.FalseClaim(faults + " " + advice(claims, network));
    }
  }

  private static void describe(
      Map<Key, Integer> surplus, int sign, String verb, String place, StringJoiner faults) {
    List<Key> edges =
        surplus.keySet().stream()
            .filter(key -> sign * surplus.get(key) > 0)
            .collect(Collectors.toList());
    if (!edges.isEmpty()) {
      String count =
          Words.count(edges.stream().mapToInt(key -> sign * surplus.get(key)).sum(), "edge");
      faults.add(verb + " " + count + place + ", such as " + edges.get(0));
    }
  }

  private static String advice(Claims claims, Network network) {
    String column = claims.weightColumn;
    return column == null || column.equals(network.weightName())
        ? "If it was made with reading flags, give the same ones."
        : "Its weights are from " + Words.quote(column) + ": give that to --weight-column.";
  }
}
