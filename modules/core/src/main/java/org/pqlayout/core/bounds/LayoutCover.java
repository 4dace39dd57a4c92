package org.pqlayout.core.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pqlayout.core.internal.spine.Subgraph;
import org.pqlayout.core.internal.worst.Cover;
import org.pqlayout.core.internal.worst.Part;

/**
 * Layouts of one component, such that all weights that keep the {@link #assumptions} suit at least
 * one of them. Nodes and edges have the whole graph's numbers. Immutable.
 */
public final class LayoutCover {
  final Cover cover;
  private final Subgraph component;

  LayoutCover(Part part) {
    cover = part.cover();
    component = part.subgraph;
  }

  /** Returns the component's edges, without self-loops. */
  public int[] edges() {
    return component.edges.clone();
  }

  /**
   * Returns pairs of a lighter and a heavier edge. For each pair, an automorphism maps the first
   * edge to the second and fixes all {@link #edges} before the first. So all distinct weights keep
   * these comparisons after some automorphism.
   */
  public List<int[]> assumptions() {
    return cover.assumptions().stream().map(component::edgesInWhole).collect(Collectors.toList());
  }

  /** Returns the number of layouts. */
  public int size() {
    return cover.layouts().size();
  }

  /** Returns the component's nodes from left to right in one layout, counted from 0. */
  public int[] order(int layout) {
    return Arrays.stream(cover.layouts().get(layout).order)
        .map(node -> component.nodes[node])
        .toArray();
  }

  /** Returns the page, from 1, of each of the {@link #edges} in one layout. */
  public int[] pages(int layout) {
    return cover.layouts().get(layout).pageOfEdge.clone();
  }
}
