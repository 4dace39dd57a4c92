package org.pqlayout.drawing.shared;

import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.values.ValueKind;

/** The one way from what was read and found to what is drawn. */
public final class Diagrams {
  private Diagrams() {}

  /** Returns the diagram, without a title, of a result for a network's graph. */
  public static Diagram of(Network network, LayoutResult result) {
    // Ids that are dates fix the order even though the settings leave it to the search.
    NodeOrder order = network.settings().order();
    boolean isTimeOrder =
        network.fixedOrder().isPresent()
            && (order == NodeOrder.TIME || order == NodeOrder.OPTIMIZE);
    return Diagram.of(result)
        .withLabels(network::label)
        .withNodeColors(network::nodeColor)
        .withDirected(network::isDirected)
        .withEdgeLabels(network::edgeLabel)
        .withHeaviestFirst(network.isHeaviestFirst())
        .withTimeOrder(isTimeOrder)
        .withWarnings(network.sentences(true))
        .withNotes(network.sentences(false))
        .withGroups(network.groupName(), network::group)
        .withColorsBy(network.colorName(), network::colorValue)
        .withWeightName(network.weightName())
        .withWeightTexts(network::weightText, network.weightKind() == ValueKind.NUMBER);
  }
}
