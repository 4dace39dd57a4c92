package org.pqlayout.bridge;

import java.util.List;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;
import org.pqlayout.core.LayoutResult;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.Diagram;

/** A layout of a Gephi graph, with its bounds. Do not implement this interface: it may grow. */
public interface GephiResult {
  /** Returns what was laid out. */
  GraphSnapshot snapshot();

  /** Returns the layout with its lower bound and witness. */
  LayoutResult layoutResult();

  /** Returns the layout. */
  default PqLayout layout() {
    return layoutResult().layout();
  }

  /** Returns the number of pages. */
  default int pages() {
    return layoutResult().pages();
  }

  /** Returns "4 pages, proven optimal" or "between 4 and 24 pages". */
  default String summary() {
    return layoutResult().summary();
  }

  /** Returns the edge's page from 1, or 0 for a self-loop or an edge that is on none. */
  int page(Edge edge);

  /** Returns the node's place on the spine from 0, or -1 if it was not laid out. */
  int position(Node node);

  /** Returns the edges of this order's largest inversion. */
  List<Edge> inversionEdges();

  /** Returns the edges that alone need as many pages as the lower bound says. */
  List<Edge> witnessEdges();

  /** Returns the layout with its labels, colours and notes, ready for drawing. */
  Diagram diagram();

  /**
   * Makes this the graph's result, wholly or not at all. Nodes move only if they stand on the spine
   * of an earlier result. The caller must not hold the graph's read lock.
   *
   * @return plain sentences that the user should see
   * @throws BadInputException if the graph has been edited since it was read
   */
  List<String> write();

  /** Does the same as {@link #write()}, and puts the nodes on the spine in this style. */
  List<String> write(SpineStyle style);
}
