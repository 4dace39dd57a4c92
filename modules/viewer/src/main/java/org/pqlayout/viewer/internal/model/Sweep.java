package org.pqlayout.viewer.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pqlayout.core.PqLayout;
import org.pqlayout.drawing.shared.Layers;

/** Every page's queue at one node of the spine. Immutable. */
public final class Sweep {
  /** What happens to an edge at the sweep's node. */
  public enum Event {
    PULLED,
    INSERTED,
    WAITING
  }

  private final Content content;
  private final int position;
  private final List<List<Integer>> pulled = new ArrayList<>();
  private final List<List<Integer>> queued = new ArrayList<>();
  private final BitSet edges = new BitSet();

  /**
   * Finds the queues without replaying the sweep: an edge is in its queue from its left end up to
   * its right end. Takes one pass over the edges and a sort of those found.
   */
  Sweep(Content content, int position) {
    this.content = content;
    this.position = position;
    PqLayout layout = content.layout();
    for (int page = 0; page <= layout.pageCount(); page++) {
      pulled.add(new ArrayList<>());
      queued.add(new ArrayList<>());
    }
    for (int edge : inQueueOrder(layout, position)) {
      (layout.right(edge) == position ? pulled : queued).get(layout.page(edge)).add(edge);
      edges.set(edge);
    }
  }

  /** Sorts by key, and among equal keys puts first the edge that is pulled first. */
  private static int[] inQueueOrder(PqLayout layout, int position) {
    Integer[] open =
        IntStream.range(0, layout.graph().edgeCount())
            .filter(edge -> layout.page(edge) > 0)
            .filter(edge -> layout.left(edge) <= position && position <= layout.right(edge))
            .boxed()
            .toArray(Integer[]::new);
    Arrays.sort(
        open,
        Comparator.<Integer>comparingInt(edge -> Layers.key(layout, edge))
            .thenComparingInt(layout::right));
    return Arrays.stream(open).mapToInt(Integer::intValue).toArray();
  }

  public Content content() {
    return content;
  }

  public int position() {
    return position;
  }

  public int node() {
    return content.layout().nodeAt(position);
  }

  /** Returns the edges that leave a page's queue here, in the order in which they leave. */
  public List<Integer> pulled(int page) {
    return Collections.unmodifiableList(pulled.get(page));
  }

  /** Returns a page's queue after the pulls and insertions here, front first. */
  public List<Integer> queue(int page) {
    return Collections.unmodifiableList(queued.get(page));
  }

  /** Tells what happens here to one of {@link #edges}. */
  public Event event(int edge) {
    if (content.layout().right(edge) == position) {
      return Event.PULLED;
    }
    return content.layout().left(edge) == position ? Event.INSERTED : Event.WAITING;
  }

  /** Returns a copy of the edges that are pulled, inserted or waiting. */
  public BitSet edges() {
    return (BitSet) edges.clone();
  }

  /** Says how many edges are pulled, inserted and waiting. */
  public String summary() {
    int[] ownEdges = Arrays.stream(content.edgesOf(node())).filter(edges::get).toArray();
    long pulls = Arrays.stream(ownEdges).filter(edge -> event(edge) == Event.PULLED).count();
    return Text.of(
        "sweep.summary",
        content.label(node()),
        pulls,
        ownEdges.length - pulls,
        edges.cardinality() - ownEdges.length);
  }
}
