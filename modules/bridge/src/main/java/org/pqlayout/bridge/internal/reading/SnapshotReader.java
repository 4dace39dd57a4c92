package org.pqlayout.bridge.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pqlayout.bridge.BadInputException;
import org.pqlayout.bridge.LayoutSettings;
import org.pqlayout.bridge.NodeOrder;
import org.pqlayout.bridge.ResultColumns;
import org.pqlayout.bridge.internal.Coverage;
import org.pqlayout.bridge.internal.Fingerprint;
import org.pqlayout.core.shared.Words;
import org.pqlayout.weights.shared.NetworkReader;
import org.pqlayout.weights.shared.Schedule;
import org.pqlayout.weights.shared.WeightChoice;
import org.pqlayout.weights.shared.columns.Column;
import org.pqlayout.weights.shared.columns.RawNetwork;
import org.pqlayout.weights.shared.messages.Remark;

/** Hands a Gephi graph to the rules about weights, and fingerprints it. The caller holds a lock. */
public final class SnapshotReader {
  private static final String GEPHI_WEIGHT = "weight";

  private final Destination destination;

  public SnapshotReader(Destination destination) {
    this.destination = destination;
  }

  /** Reads with the weight column that the settings choose. */
  public Snapshot read(Coverage coverage, LayoutSettings settings, List<Remark> remarks) {
    RawNetwork raw = GraphColumns.present(coverage);
    // Hidden edges count too, so that a filter cannot change which column is used.
    Column weights =
        WeightChoice.of(
            coverage.isWhole() ? raw : GraphColumns.present(Coverage.whole(coverage.model)),
            settings,
            true);
    String own =
        raw.edgeColumns().withId(GEPHI_WEIGHT) == null ? Fingerprint.NO_COLUMN : GEPHI_WEIGHT;
    return read(coverage, raw, settings, weights == null ? own : weights.id(), null, remarks);
  }

  /** Reads with the weight column and, unless that is null, the fixed order of a stored result. */
  public Snapshot reread(
      Coverage coverage,
      LayoutSettings settings,
      String weightId,
      int[] order,
      List<Remark> remarks) {
    RawNetwork raw = GraphColumns.present(coverage);
    boolean lacksColors = settings.colorBy().map(raw.nodeColumns()::find).isEmpty();
    return read(
        coverage,
        raw,
        lacksColors ? settings.withColorBy(null) : settings,
        weightId,
        order,
        remarks);
  }

  private Snapshot read(
      Coverage coverage,
      RawNetwork raw,
      LayoutSettings settings,
      String weightId,
      int[] order,
      List<Remark> earlier) {
    if (coverage.nodes.length == 0) {
      throw new BadInputException(
          coverage.isWhole()
              ? "The graph has no nodes; open or generate a graph first."
              : "The filter hides every node; widen it or turn it off.");
    }
    if (raw.edgeColumns().withId(weightId) == null && WeightChoice.areNeeded(settings)) {
      throw new BadInputException(
          "The edges have no weights; add a column of numbers, dates or times.",
          BadInputException.Setting.WEIGHT_COLUMN);
    }
    Optional<String> orderColumn = orderColumn(settings);
    UnaryOperator<Optional<String>> idOf =
        name -> name.map(raw.nodeColumns()::find).map(Column::id);
    // Gephi edits cells without a lock. Taken first, the fingerprint errs towards "changed".
    Fingerprint fingerprint =
        Fingerprint.take(
            coverage,
            weightId,
            idOf.apply(orderColumn).filter(id -> !id.equals(ResultColumns.ORDER)).orElse(null),
            idOf.apply(settings.groupBy()).orElse(null));
    List<Remark> remarks = new ArrayList<>(earlier);
    if (!coverage.isWhole()) {
      remarks.add(
          Remark.note(
              "A filter was on: the result covers "
                  + Words.number(coverage.nodes.length)
                  + " of "
                  + Words.count(coverage.nodesInGraph, "node")
                  + " and "
                  + Words.number(coverage.edges.length)
                  + " of "
                  + Words.count(coverage.edgesInGraph, "edge")
                  + ". The others have no place and no page.",
              null));
    }
    NetworkReader reader =
        new NetworkReader(raw, settings)
            .weighedBy(raw.edgeColumns().withId(weightId))
            .inOrder(order);
    return new Snapshot(coverage, reader.remarking(remarks).read(), fingerprint, destination);
  }

  /** Returns the node column that gives the order, if the graph has it. */
  private static Optional<String> orderColumn(LayoutSettings settings) {
    if (settings.isOrderAutomatic() || settings.order() == NodeOrder.TIME) {
      return Optional.of(Schedule.INSTANT);
    }
    return settings.order() == NodeOrder.LABEL
        ? Optional.of("label")
        : settings.orderColumn().filter(name -> settings.order() == NodeOrder.COLUMN);
  }
}
