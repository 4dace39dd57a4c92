package org.pqlayout.viewer.internal.model;

import java.util.BitSet;
import java.util.List;
import org.pqlayout.core.WeightedGraph;

/** Edges that stand out from the rest, and the words that say why. Immutable. */
public final class Highlight {
  /** Nothing stands out. */
  public static final Highlight NONE =
      new Highlight(Target.NONE, "", "", new BitSet(), new BitSet(), List.of());

  /** A line of the explanation: an edge, or the heading of a page's edges. */
  public static final class Line {
    private final int page;
    private final int edge;
    private final String note;

    Line(int page, int edge, String note) {
      this.page = page;
      this.edge = edge;
      this.note = note;
    }

    public int page() {
      return page;
    }

    /** Returns the edge, or -1 for a heading. */
    public int edge() {
      return edge;
    }

    /** Returns a heading's text, or what there is to add about the edge, which may be nothing. */
    public String note() {
      return note;
    }
  }

  private final Target subject;
  private final String title;
  private final String explanation;
  private final BitSet edges;
  private final BitSet nodes;
  private final List<Line> lines;

  private Highlight(
      Target subject,
      String title,
      String explanation,
      BitSet edges,
      BitSet nodes,
      List<Line> lines) {
    this.subject = subject;
    this.title = title;
    this.explanation = explanation;
    this.edges = edges;
    this.nodes = nodes;
    this.lines = lines;
  }

  /** Highlights the edges of the lines, their ends, and the subject that they speak of. */
  static Highlight of(
      WeightedGraph graph, Target subject, String title, String explanation, List<Line> lines) {
    BitSet edges = new BitSet();
    BitSet nodes = new BitSet();
    lines.stream().mapToInt(Line::edge).filter(edge -> edge >= 0).forEach(edges::set);
    if (subject.isEdge()) {
      edges.set(subject.edge());
    } else if (subject.isNode()) {
      nodes.set(subject.node());
    }
    edges.stream()
        .forEach(
            edge -> {
              nodes.set(graph.source(edge));
              nodes.set(graph.target(edge));
            });
    return new Highlight(subject, title, explanation, edges, nodes, List.copyOf(lines));
  }

  /** Returns the node or edge that the lines speak of, if any. */
  public Target subject() {
    return subject;
  }

  public String title() {
    return title;
  }

  public String explanation() {
    return explanation;
  }

  /** Returns a copy of the edges that stand out. */
  public BitSet edges() {
    return (BitSet) edges.clone();
  }

  /** Returns a copy of the nodes that stand out. */
  public BitSet nodes() {
    return (BitSet) nodes.clone();
  }

  public List<Line> lines() {
    return lines;
  }
}
