package org.pqlayout.weights.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.pqlayout.bridge.BadInputException.Setting;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.core.PageRule;
import org.pqlayout.core.WeightedGraph;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.messages.Remark;

/** What a user should know about a graph, wherever it came from. */
public final class GraphFacts {
  private GraphFacts() {}

  /**
   * Returns the remarks on self-loops, parallel edges and weights that decide nothing.
   *
   * @param otherColumns names the columns that could give other weights, or gives ""
   */
  public static List<Remark> of(
      WeightedGraph graph, LayoutSettings settings, Supplier<String> otherColumns) {
    List<Remark> remarks = new ArrayList<>();
    if (graph.loopCount() > 0) {
      remarks.add(
          Remark.note(
              Words.count(graph.loopCount(), "self-loop is", "self-loops are") + " on no page.",
              null));
    }
    int parallel = graph.parallelEdgeCount();
    if (parallel > 0) {
      remarks.add(
          Remark.note(
              Words.count(parallel, "edge joins", "edges join")
                  + " two nodes that another edge joins already (parallel edges or mutual pairs). Each is laid out by itself"
                  + (settings.rule() == PageRule.PRIORITY ? ", with its own weight." : "."),
              Setting.MERGE));
    }
    int arcs = graph.edgeCount() - graph.loopCount();
    if (arcs == 0) {
      remarks.add(Remark.warning("No edge joins two nodes, so no page is needed.", null));
    } else if (arcs > 1
        && graph.distinctWeights() == 1
        && settings.rule() == PageRule.PRIORITY
        && settings.capacity() == 0) {
      String others = otherColumns.get();
      String equal =
          "The edges have no weights or all weights are equal, so any order fits one page, and one page means nothing.";
      String rules = "Stacks and queues need no weights, so try one of those rules.";
      if (!others.isEmpty()) {
        remarks.add(
            Remark.warning(
                equal + " Other columns could give the weights: " + others + ".",
                Setting.WEIGHT_COLUMN));
      }
      remarks.add(Remark.warning(others.isEmpty() ? equal + " " + rules : rules, Setting.RULE));
    }
    return remarks;
  }
}
