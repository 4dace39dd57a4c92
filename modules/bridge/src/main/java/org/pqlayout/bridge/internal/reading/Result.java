package org.pqlayout.bridge.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.pqlayout.bridge.GephiResult;
import org.pqlayout.bridge.SpineStyle;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.drawing.Diagram;
import org.pqlayout.drawing.shared.Diagrams;
import org.pqlayout.weights.shared.messages.Remark;
import org.pqlayout.weights.shared.settings.Settings;

/** A result of the core, tied to the snapshot that it was found for. */
public final class Result implements GephiResult {
  private final Snapshot snapshot;
  private final LayoutResult result;

  public Result(Snapshot snapshot, LayoutResult result) {
    this.snapshot = snapshot;
    this.result = result;
  }

  @Override
  public Snapshot snapshot() {
    return snapshot;
  }

  @Override
  public LayoutResult layoutResult() {
    return result;
  }

  @Override
  public int page(Edge edge) {
    int index = snapshot.indexOf(edge);
    return index < 0 ? 0 : layout().page(index);
  }

  @Override
  public int position(Node node) {
    int index = snapshot.indexOf(node);
    return index < 0 ? -1 : layout().position(index);
  }

  @Override
  public List<Edge> inversionEdges() {
    return edges(result.inversion());
  }

  @Override
  public List<Edge> witnessEdges() {
    return edges(result.witness());
  }

  @Override
  public Diagram diagram() {
    return Diagrams.of(snapshot.network(), result)
        .withNodeColors(snapshot::color)
        .withWarnings(
            snapshot.network().remarks().stream()
                .filter(Remark::isWarning)
                .map(Settings::explain)
                .collect(Collectors.toList()));
  }

  @Override
  public List<String> write() {
    return snapshot.destination.write(this, null);
  }

  @Override
  public List<String> write(SpineStyle style) {
    return snapshot.destination.write(this, Objects.requireNonNull(style));
  }

  @Override
  public String toString() {
    return summary();
  }

  private List<Edge> edges(int[] indices) {
    return Arrays.stream(indices)
        .boxed()
        .flatMap(edge -> snapshot.edges(edge).stream())
        .collect(Collectors.toUnmodifiableList());
  }
}
