package org.pqlayout.drawing.shared;

import java.util.Optional;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.internal.access.Reading;
import org.pqlayout.weights.shared.Network;
import org.pqlayout.weights.shared.Schedule;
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
    return Reading.attach(Diagram.of(result), network)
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

  /** Returns a diagram's schedule, if it has one and the layout keeps the order of time. */
  public static Optional<Schedule> schedule(Diagram diagram) {
    Schedule schedule = Reading.of(diagram).schedule().orElse(null);
    PqLayout layout = diagram.layout();
    for (int place = 1; schedule != null && place < layout.graph().nodeCount(); place++) {
      if (schedule.instant(layout.nodeAt(place)) < schedule.instant(layout.nodeAt(place - 1))) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(schedule);
  }
}
